"""What goes on paper."""

import re
from pathlib import Path

import pytest
from conftest import FRENCH, global_id
from playwright.sync_api import Page, expect
from reading import ONE_FAULT, flooded, open_check, open_report, with_records, written

# Columns are broken as pages are, and unlike pages they can be measured.
STRANDED_HEADINGS = """height => {
  const main = document.querySelector("main");
  main.style.cssText = `width: 680px; height: ${height}px; columns: 680px; column-fill: auto`;
  const column = (box) => Math.floor((box.left - main.getBoundingClientRect().left + 1) / 690);
  const texts = [];
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const [box, holder] = [range.getClientRects()[0], walker.currentNode.parentElement];
    if (!box || !walker.currentNode.data.trim() || !holder.checkVisibility()) continue;
    const heading = holder.closest("h2, .share-heading, .card[open] > summary");
    texts.push({ heading, column: column(box) });
  }
  const isStranded = (it, index) => it.heading && texts[index + 1]?.column > it.column;
  return texts.filter(isStranded).map((it) => it.heading.textContent);
}"""


def printed(page: Page) -> tuple[int, str]:
    """The number of pages, and the text on them."""
    page.emulate_media(media="print")
    page.evaluate("addEventListener('beforeprint', () => window.text = document.body.innerText)")
    pages = len(re.findall(rb"/Type /Page\b", page.pdf()))
    page.emulate_media(media="screen")
    return pages, page.evaluate("window.text")


def test_a_check_prints_a_summary_unless_asked_for_everything(page: Page, tmp_path: Path) -> None:
    open_check(page, tmp_path, {"a.ifc": flooded(200)}, "--select", "schema")
    on_screen = page.locator(".view-cards").inner_text()
    pages, text = printed(page)
    assert pages <= 2 and "This is a summary" in text and "To fix" in text
    assert "200 findings" in text and "C-1000" not in text
    page.get_by_label("Print everything").check()
    pages, text = printed(page)
    assert pages > 5 and "This is a summary" not in text
    assert "C-1000" in text and "C-1199" in text and FRENCH in text
    assert page.locator(".view-cards").inner_text() == on_screen


def test_a_long_diff_prints_its_first_differences(page: Page, tmp_path: Path) -> None:
    # Each grows by another length, so that no common change explains them.
    columns = [
        f"#{n}1=IFCCOLUMN('{global_id(n)}',$,'C-{n}',$,$,#31,#{n}2,$,$);"
        f"#{n}2=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n}3));"
        f"#{n}3=IFCSHAPEREPRESENTATION(#2,'Body','SweptSolid',(#{n}4));"
        f"#{n}4=IFCEXTRUDEDAREASOLID(#24,#3,#7,{n}.)"
        for n in range(100, 250)
    ]
    old = with_records(ONE_FAULT, *columns)
    sides = {"a.ifc": old, "b.ifc": re.sub(r"(#24,#3,#7,\d{3})\.", r"\g<1>0.", old)}
    open_report(page, tmp_path, "diff", *written(tmp_path, sides))
    pages, text = printed(page)
    assert pages < 15 and "without its last 50 items" in text
    expect(page.locator(".card[open]")).to_have_count(10)


def test_paper_names_its_filters(names: Page) -> None:
    names.get_by_label("Class").select_option("IfcColumn")
    names.get_by_label("Search").fill("radius")
    assert "Filtered by “radius”, IfcColumn." in printed(names)[1]


@pytest.mark.parametrize("view", ["By cause", "By storey"])
@pytest.mark.parametrize("everything", [False, True])
def test_no_heading_ends_a_page(names: Page, view: str, everything: bool) -> None:
    names.get_by_text(view).click()
    names.get_by_label("Print everything").set_checked(everything)
    names.emulate_media(media="print")
    names.evaluate("dispatchEvent(new Event('beforeprint'))")
    for height in range(600, 1000, 10):
        assert names.evaluate(STRANDED_HEADINGS, height) == [], height
