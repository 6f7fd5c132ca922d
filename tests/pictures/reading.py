"""What a figure's SVG holds."""

from xml.etree import ElementTree


def elements(figure, tag, **colours):
    found = ElementTree.fromstring(figure.svg()).findall(f"{{*}}{tag}")
    return [e for e in found if all(e.get(key) == f"#{value}" for key, value in colours.items())]


def texts(figure):
    return ["".join(element.itertext()) for element in elements(figure, "text")]
