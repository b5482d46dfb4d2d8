#!/usr/bin/env python3
"""Write a model as ifcXML, to time the reader on. Needs IfcOpenShell.

usage: convert_to_xml.py MODEL.ifc MODEL.ifcxml

IFC2X3 gets the binding in which all is elements, and later schemas the one with attributes. Every
instance stands at the top and is referred to by id, so the XSD of IFC4 would refuse the result.
"""

import sys
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape, quoteattr

import ifcopenshell

XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


def leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, tuple):
        for item in value:
            yield from leaves(item)
    else:
        yield value


def words(value: Any, is_enumeration: bool = False) -> str:
    lowered = (
        str(it).lower() if is_enumeration or isinstance(it, bool) else str(it)
        for it in leaves(value)
    )
    return " ".join(lowered)


def element(item: Any) -> str:
    if not hasattr(item, "is_a"):
        return f"<value-wrapper>{escape(words(item))}</value-wrapper>"
    if item.id():
        return f'<{item.is_a()} ref="i{item.id()}" xsi:nil="true"/>'
    content = words(item[0], item.is_a("IfcLogical"))
    return f"<{item.is_a()}-wrapper>{escape(content)}</{item.is_a()}-wrapper>"


def instance_text(instance: Any, has_attributes: bool) -> str:
    attributes, children = "", ""
    for index, value in enumerate(instance):
        name, kind = instance.attribute_name(index), instance.attribute_type(index)
        if value is None or kind == "DERIVED":
            continue
        is_text = "ENTITY" not in kind and kind != "AGGREGATE OF STRING"
        text = words(value, kind in ("ENUMERATION", "LOGICAL")) if is_text else ""
        if is_text and has_attributes:
            attributes += f" {name}={quoteattr(text)}"
        else:
            is_simple = is_text and not isinstance(value, tuple)
            content = escape(text) if is_simple else "".join(map(element, leaves(value)))
            children += f"  <{name}>{content}</{name}>\n"
    start = f'{instance.is_a()} id="i{instance.id()}"{attributes}'
    return f"<{start}>\n{children}</{instance.is_a()}>\n" if children else f"<{start}/>\n"


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    model: Any = ifcopenshell.open(sys.argv[1])
    has_attributes = model.schema != "IFC2X3"
    root = "ifcXML" if has_attributes else "uos"
    with open(sys.argv[2], "w", encoding="utf-8") as out:
        out.write(f'<{root} xmlns="urn:{model.schema_identifier}" {XSI}>\n')
        out.writelines(instance_text(instance, has_attributes) for instance in model)
        out.write(f"</{root}>\n")


if __name__ == "__main__":
    main()
