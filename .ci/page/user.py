"""What a user does with dist/ifclint.html."""

from pathlib import Path

from conftest import ROOT
from playwright.sync_api import FrameLocator, Page, expect

PAGE = ROOT / "dist/ifclint.html"
PATIENCE_MS = 300_000
# The page removes the report's frame when it hears of a drop on it. If the frame has not yet
# answered the browser, the driver waits for ever. This keeps the news from the page until it has.
HOLD_DROPS_ON_REPORT = """addEventListener("message", (event) => {
  if (!event.isTrusted || !event.data.dropped?.length) return;
  event.stopImmediatePropagation();
  const { data, source } = event;
  dropAnswered.promise.then(() => dispatchEvent(new MessageEvent("message", { data, source })));
})"""


def drop(page: Page, *files: Path, on: str = "body") -> None:
    """Drags files in from the desktop, through the browser's own handling of a drag."""
    box = page.locator(on).bounding_box()
    assert box
    data = {"items": [], "files": [str(file) for file in files], "dragOperationsMask": 1}
    drag = {"x": box["x"] + box["width"] / 4, "y": box["y"] + box["height"] / 2, "data": data}
    desktop = page.context.new_cdp_session(page)
    for stage in ["dragEnter", "dragOver", "dragOver", "drop"]:
        desktop.send("Input.dispatchDragEvent", drag | {"type": stage})
        page.wait_for_timeout(100)
    desktop.detach()


def drop_on_report(page: Page, *files: Path) -> None:
    """For a page that started with `HOLD_DROPS_ON_REPORT`."""
    page.evaluate("() => { window.dropAnswered = Promise.withResolvers(); }")
    drop(page, *files, on="#result")
    page.evaluate("() => dropAnswered.resolve()")


def await_outcome(page: Page) -> None:
    page.locator("#result:visible, #trouble:visible").wait_for(timeout=PATIENCE_MS)


def shown_report(page: Page) -> FrameLocator:
    await_outcome(page)
    assert page.locator("#result").is_visible(), page.locator("#trouble").inner_text()
    return page.frame_locator("#result iframe")


def shown_trouble(page: Page) -> str:
    """Also makes sure that nothing on the page could be taken for a result."""
    await_outcome(page)
    expect(page.locator("iframe")).to_have_count(0)
    expect(page.locator("#formats")).to_be_hidden()
    expect(page.locator("#trouble")).to_contain_text("There is no result.")
    return page.locator("#trouble").inner_text()


def save(page: Page, format: str, folder: Path) -> Path:
    shown_report(page)
    with page.expect_download(timeout=PATIENCE_MS) as download:
        page.get_by_role("button", name=format, exact=True).click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path
