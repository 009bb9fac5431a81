import base64
import io

import pytest
from msgspec.structs import replace
from PIL import Image, ImageDraw
from PySide6.QtWidgets import QComboBox
from reportlab.pdfgen.canvas import Canvas

from bahareque import check, load, save
from bahareque.files.house_file import fingerprint
from bahareque.model.house import Part, Underlay
from bahareque.model.underlays import with_underlay
from driver import button_in, click_widget, settle
from houses import case, redrawn


def photo(folder, size=(4000, 3000), orientation=1):
    """White, with its top left quarter black."""
    picture, exif = Image.new("RGB", size, "white"), Image.Exif()
    ImageDraw.Draw(picture).rectangle((0, 0, size[0] // 2, size[1] // 2), "black")
    exif[0x0112] = orientation
    picture.save(folder / "plano.jpg", exif=exif)
    return folder / "plano.jpg"


def trace(person, path, *answers):
    person.answering(lambda: person.menu("picture"), path, *answers)
    return person.house.underlays[-1] if person.house.underlays else None


def picture_of(underlay):
    return Image.open(io.BytesIO(base64.b64decode(underlay.image)))


def lightness(person, point):
    settle()
    return person.window.grab().toImage().pixelColor(person.pixel(point)).lightness()


def test_a_phones_photo_is_upright_reduced_and_saved_with_the_house(person, tmp_path):
    picture = picture_of(trace(person, photo(tmp_path, orientation=6)))
    assert picture.size == (1800, 2400)
    assert picture.convert("L").getpixel((1700, 100)) < 20  # turned clockwise, the black is at the top right
    save(person.house, tmp_path / "casa.bahareque")
    assert load(tmp_path / "casa.bahareque") == person.house
    assert fingerprint(person.house) == fingerprint(with_underlay(person.house, 0, None))


def test_scale_straighten_move_turn_and_fade(person, tmp_path):
    trace(person, photo(tmp_path))
    assert lightness(person, (2.2, 7.2)) < 150 < lightness(person, (9.2, 2.2))
    person.click((0, 1), (6, 1))
    person.type("300 cm\n")
    assert person.house.underlays[0].width == pytest.approx(6, rel=0.01)
    person.menu("picture-level")
    person.click((1, 1), (5, 1.35))
    assert person.house.underlays[0].degrees == pytest.approx(-5, abs=0.2)
    person.press("Ctrl+Z")
    person.menu("picture-move")
    before = person.house.underlays[0].origin
    person.drag((2, 2), (3, 2.5))
    assert person.house.underlays[0].origin == pytest.approx((before[0] + 1, before[1] + 0.5), abs=0.02)
    click_widget(button_in(person.space.overlays, "Girar 90°"))
    person.choose(person.space.overlays.options.findChild(QComboBox), "90")
    assert (person.house.underlays[0].degrees, person.house.underlays[0].opacity) == (90, 0.1)
    person.tool("storey-2")
    assert not person.window.toolbar.named["picture-remove"].isEnabled()
    person.tool("storey-1")
    person.menu("picture-remove")
    assert person.house.underlays == ()


def test_a_page_of_a_pdf_is_chosen(person, tmp_path):
    pdf = Canvas(str(tmp_path / "planos.pdf"))
    for size in ((600, 800), (800, 400)):
        pdf.setPageSize(size)
        pdf.line(0, 0, *size)
        pdf.showPage()
    pdf.save()

    def second(dialog):
        dialog.page.stepUp()
        click_widget(button_in(dialog, "Aceptar"))

    assert picture_of(trace(person, tmp_path / "planos.pdf", second)).size == (2400, 1200)


@pytest.mark.parametrize(
    ("name", "content", "words"), [("a.png", b"hola", "dañado"), ("a.pdf", b"%PDF-1.4", "PDF")]
)
def test_a_broken_picture_leaves_the_house_untouched(builder, tmp_path, name, content, words):
    (tmp_path / name).write_bytes(content)
    [said] = builder.answering(lambda: builder.menu("picture"), tmp_path / name, "Aceptar")
    assert name in said
    assert words in said
    assert not builder.document.modified


def test_a_picture_of_too_many_pixels_is_refused(builder, tmp_path):
    Image.new("1", (12000, 10001)).save(tmp_path / "grande.png")
    [said] = builder.answering(lambda: builder.menu("picture"), tmp_path / "grande.png", "Aceptar")
    assert "120 megapíxeles" in said


def test_a_file_whose_picture_is_damaged_still_opens(builder):
    builder.open(with_underlay(builder.house, 0, Underlay("no es una imagen", (0, 0), 5)))
    assert lightness(builder, (1.2, 1.2)) > 200


def test_imported_walls_hold_the_verdict_until_they_are_confirmed(person):
    imported = redrawn(case("open-front"), lambda wall: [replace(wall, confirmed=False)])
    assert check(imported).verdict == "incomplete"
    person.open(imported)
    click_widget(button_in(person.space.overlays, "Uno por uno"))
    click_widget(button_in(person.space.overlays, "Con diagonales"))
    assert person.document.selection == {Part("M2")}
    click_widget(button_in(person.space.overlays, "Divisorio"))
    assert [(wall.kind, wall.confirmed) for wall in person.walls[:3]] == [
        ("braced", True),
        ("partition", True),
        ("braced", False),
    ]
    assert person.verdict() == "INCOMPLETO"
    person.press("Esc", "K")
    assert person.verdict() == "NO CUMPLE"
