"""A photo or a page of a PDF, reduced to a picture that a house file can carry."""

import base64
import io
import warnings
from pathlib import Path

from PIL import Image, ImageOps

from bahareque.files.safe_write import cause_of
from bahareque.language import Message, UserError, msg

LONGEST_SIDE = 2400
"""Pixels: about 6 mm each, for a house of 15 m."""
LARGEST_MB, MOST_MEGAPIXELS = 100, 120


def is_pdf(path: Path) -> bool:
    return b"%PDF-" in _content(path, 1024)


def page_count(path: Path) -> int:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(_content(path)) as document:
            return len(document)
    except pypdfium2.PdfiumError as error:
        raise _refusal(path, msg("The PDF is damaged, or needs a password.")) from error


def has_attachments(path: Path) -> bool:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(_content(path)) as document:
            return bool(document.count_attachments())
    except (pypdfium2.PdfiumError, UserError):
        return False


def read_picture(path: Path, page: int = 0, longest: int = LONGEST_SIDE) -> Image.Image:
    """Upright as a phone shows it, on white, and no larger than it needs to be."""
    return _pdf_page(path, page, longest) if is_pdf(path) else _photo(path, longest)


def stored(picture: Image.Image) -> str:
    """In base64: as PNG or as JPEG, whichever is the smaller, which keeps line drawings sharp."""
    jpeg, png = io.BytesIO(), io.BytesIO()
    picture.convert("RGB").save(jpeg, "JPEG", quality=78)
    if picture.getcolors(4096):
        picture.save(png, "PNG")
    return base64.b64encode(min(filter(None, (jpeg.getvalue(), png.getvalue())), key=len)).decode()


def _photo(path: Path, longest: int) -> Image.Image:
    large = msg("The picture has more than {most} megapixels. Reduce it first.", most=MOST_MEGAPIXELS)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Pillow's own, lower, warning about size
            picture: Image.Image = Image.open(io.BytesIO(_content(path)), formats=("JPEG", "PNG"))
        if picture.width * picture.height > MOST_MEGAPIXELS * 1e6:
            raise _refusal(path, large)
        picture.draft("RGB", (longest, longest))
        if picture.mode.startswith("I"):  # sixteen bits of grey, which a plain conversion would clip to white
            picture = picture.convert("I").point(lambda value: value / 256).convert("L")
        picture = picture.convert("RGBA") if picture.has_transparency_data else picture.convert("RGB")
        picture.thumbnail((longest, longest))
        picture = ImageOps.exif_transpose(picture)
    except Image.DecompressionBombError as error:
        raise _refusal(path, large) from error
    except (OSError, ValueError, SyntaxError) as error:
        raise _refusal(path, msg("It is not a JPEG, a PNG or a PDF, or it is damaged.")) from error
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(picture, mask=picture if picture.mode == "RGBA" else None)
    return paper


def _pdf_page(path: Path, page: int, longest: int) -> Image.Image:
    import pypdfium2

    try:
        with pypdfium2.PdfDocument(_content(path)) as document:
            sheet = document[page]
            picture: Image.Image = sheet.render(scale=longest / max(*sheet.get_size(), 1.0)).to_pil()
            return picture.convert("RGB")
    except (pypdfium2.PdfiumError, ValueError) as error:
        raise _refusal(path, msg("The PDF is damaged, or needs a password.")) from error


def _content(path: Path, most: int = -1) -> bytes:
    try:
        if path.stat().st_size > LARGEST_MB * 1_000_000:
            raise _refusal(path, msg("The file is larger than {most} MB.", most=LARGEST_MB))
        with path.open("rb") as stream:
            return stream.read(most)
    except OSError as error:
        raise _refusal(path, cause_of(error)) from error


def _refusal(path: Path, cause: Message) -> UserError:
    return UserError(msg("{file}: {cause}", file=path.name, cause=cause))
