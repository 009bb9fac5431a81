"""Finding the labels of a drawing that cover each other."""

import shapely

from bahareque.drawing.primitives import Dimension, Label


def collisions(drawing):
    labels = [shape for shape in drawing.simple() if isinstance(shape, Label)]
    boxes = [shapely.Polygon(label.corners(drawing.scale)).buffer(-0.15 * drawing.scale) for label in labels]
    pairs = shapely.STRtree(boxes).query(boxes, "intersects").T.tolist() if boxes else []
    return [(labels[one].text, labels[other].text) for one, other in pairs if one < other]


def bare_dimensions(drawing):
    """Those whose figure found no room."""
    return [shape for shape in drawing.primitives if isinstance(shape, Dimension) and shape.label is None]
