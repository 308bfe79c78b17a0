"""A figure as an SVG file."""

import re
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b

from tutor.figures import Figure, figure_svg


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: str

    @classmethod
    def of(cls, figure: Figure) -> "Picture":
        return cls(figure_svg(figure), " ".join(figure.caption.split()))

    @cached_property
    def name(self) -> str:
        """Made from the content, so that one figure can never take the place of another."""
        return f"figure-{blake2b(self.svg.encode(), digest_size=8).hexdigest()}.svg"

    @property
    def size(self) -> tuple[float, float]:
        """In pixels. All figures use one text size, so they should all be scaled alike."""
        width, height = re.findall(r' width="([^"]+)" height="([^"]+)"', self.svg)[0]
        return float(width), float(height)
