"""A QTI 1.2 package for Canvas. With several versions each problem is a group, from which Canvas draws one."""

import io
import zipfile
from hashlib import blake2b
from xml.etree.ElementTree import Element

from tutor.export.booklet import Booklet
from tutor.export.canvas_items import IMAGE_FOLDER, item, metadata
from tutor.export.elements import element, xml_bytes
from tutor.export.fragments import paragraphs

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_MANIFEST = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"


def render(booklet: Booklet) -> bytes:
    # Canvas takes a package with a known id as an update of that quiz.
    about = " ".join([booklet.quiz.style, *(question.variant.code for question in booklet.questions)])
    ident = "quiz" + blake2b(about.encode(), digest_size=12).hexdigest()
    images = {
        f"{IMAGE_FOLDER}/{picture.name}": picture.svg.encode()
        for picture in booklet.pictures + booklet.charts
    }
    files = {
        "imsmanifest.xml": xml_bytes(_manifest(ident, list(images))),
        f"{ident}/{ident}.xml": xml_bytes(_assessment(booklet, ident)),
        f"{ident}/assessment_meta.xml": xml_bytes(_settings(booklet, ident)),
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in (files | images).items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _manifest(ident: str, images: list[str]) -> Element:
    def resource(identifier: str, kind: str, path: str, *more: Element) -> Element:
        return element(
            "resource", element("file", href=path), *more, identifier=identifier, type=kind, href=path
        )

    settings = f"{ident}_settings"
    return element(
        "manifest",
        element("metadata", element("schema", "IMS Content"), element("schemaversion", "1.1.3")),
        element("organizations"),
        element(
            "resources",
            resource(
                ident, "imsqti_xmlv1p2", f"{ident}/{ident}.xml", element("dependency", identifierref=settings)
            ),
            resource(
                settings,
                "associatedcontent/imscc_xmlv1p1/learning-application-resource",
                f"{ident}/assessment_meta.xml",
            ),
            *(resource(f"{ident}_image{index}", "webcontent", path) for index, path in enumerate(images)),
        ),
        identifier=f"{ident}_manifest",
        xmlns=_MANIFEST,
    )


def _assessment(booklet: Booklet, ident: str) -> Element:
    section = element("section", ident="root_section")
    for number, versions in enumerate(booklet.by_problem, 1):
        items = [
            item(question, f"{ident}_{number}_{version}", booklet.solutions)
            for version, question in enumerate(versions, 1)
        ]
        if len(items) == 1:
            section.extend(items)
            continue
        points = element("selection_extension", element("points_per_item", "1"))
        drawing = element(
            "selection_ordering", element("selection", element("selection_number", "1"), points)
        )
        section.append(
            element("section", drawing, *items, ident=f"{ident}_{number}", title=f"Question {number}")
        )
    limits = metadata(qmd_timelimit=str(booklet.minutes), cc_maxattempts="1")
    assessment = element("assessment", limits, section, ident=ident, title=booklet.quiz.title)
    return element("questestinterop", assessment, xmlns=_QTI)


def _settings(booklet: Booklet, ident: str) -> Element:
    settings = {
        "title": booklet.quiz.title,
        "description": paragraphs(booklet.small_print),
        # The solutions refer to the options by letter.
        "shuffle_answers": "false",
        "scoring_policy": "keep_highest",
        "quiz_type": "assignment",
        "points_possible": str(len(booklet.quiz.questions)),
        "time_limit": str(booklet.minutes),
        "allowed_attempts": "1",
        "show_correct_answers": "true" if booklet.solutions else "false",
        "available": "false",
    }
    return element("quiz", *(element(*pair) for pair in settings.items()), identifier=ident, xmlns=_CANVAS)
