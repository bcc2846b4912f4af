"""Plots rows of cells as ruled tables on a drawing sheet, in the ways that drafting programs do."""

import io
from itertools import accumulate, groupby

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT, SIZE, ROW = 3024, 2160, 9, 18
RULINGS = ("boxes", "pieces", "fills")


class Plot:
    """Positions are in points from the top left corner."""

    def __init__(self, turn=0, scale=1, ruling="boxes", font="Helvetica", size=(WIDTH, HEIGHT), **options):
        self.out, self.turn, self.scale, self.ruling, self.font, self.size = (
            io.BytesIO(),
            turn,
            scale,
            ruling,
            font,
            size,
        )
        self.canvas = Canvas(self.out, invariant=True, **options)

    def page(self, number="M-601", title="MECHANICAL SCHEDULES"):
        canvas, (width, height) = self.canvas, self.size
        canvas.setPageSize([self.scale * side for side in self.size])
        canvas.setPageRotation(self.turn)
        canvas.scale(self.scale, self.scale)
        canvas.translate(*{0: (0, 0), 90: (height, 0), 180: (width, height), 270: (0, width)}[self.turn])
        canvas.rotate(self.turn)
        canvas.setLineWidth(0.5)
        for box in ((20, 20, width - 20, height - 20), (width - 200, height - 90, width - 20, height - 20)):
            self.box(*box)
        self.text(width - 190, height - 70, title)
        self.text(width - 190, height - 35, number, 24)
        return self

    def text(self, x, y, text, size=SIZE):
        self.canvas.setFont(self.font, size)
        self.canvas.drawString(x, self.size[1] - y, text)

    def box(self, left, top, right, bottom):
        canvas, top, bottom = self.canvas, self.size[1] - top, self.size[1] - bottom
        sides = [(left, y, right, y) for y in (top, bottom)] + [(x, bottom, x, top) for x in (left, right)]
        if self.ruling == "boxes":
            canvas.rect(left, bottom, right - left, top - bottom)
        elif self.ruling == "pieces":
            canvas.lines(sides)
        else:
            for x0, y0, x1, y1 in sides:
                canvas.rect(x0 - 0.3, y0 - 0.3, x1 - x0 + 0.6, y1 - y0 + 0.6, stroke=0, fill=1)

    def tables(self, rows, merges=(), left=60, top=60):
        """A row with one cell is a title or a note, and lies outside the rules. Gives where each cell's text starts."""
        spans = {(r0, c0): (r1, c1) for r0, c0, r1, c1 in merges}
        inside = {(r, c) for r0, c0, r1, c1 in merges for r in range(r0, r1 + 1) for c in range(c0, c1 + 1)}
        places = {}
        for is_ruled, alike in groupby(enumerate(rows), lambda pair: len(pair[1]) > 1):
            lines = dict(alike)
            count = max(map(len, lines.values()))
            texts = {(r, c): str(row[c]) if c < len(row) else "" for r, row in lines.items() for c in range(count)}
            widths = [max(stringWidth(texts[r, c], self.font, SIZE) for r in lines) + 10 for c in range(count)]
            xs = list(accumulate(widths, initial=left))
            for r in lines:
                for c in (c for c in range(count) if (r, c) in spans or (r, c) not in inside):
                    last, right = spans.get((r, c), (r, c))
                    places[r, c] = xs[c] + 5, top + 12
                    self.text(*places[r, c], texts[r, c])
                    if is_ruled:
                        self.box(xs[c], top, xs[right + 1], top + ROW * (last - r + 1))
                top += ROW if lines[r] else 4 * ROW
        return places

    def next(self):
        self.canvas.showPage()
        return self

    def saved(self):
        self.canvas.save()
        return self.out.getvalue()
