"""What a user does with dist/ifclint.html."""

import json
import time
from pathlib import Path
from typing import Any

from playwright.sync_api import FrameLocator, Page, expect

PATIENCE_MS = 300_000


def drop(page: Page, *files: Path, on: str = "body") -> None:
    """Drags files in from the desktop, through the browser's own handling of a drag."""
    box = page.locator(on).bounding_box()
    assert box
    data = {"items": [], "files": [str(file) for file in files], "dragOperationsMask": 1}
    drag = {"x": box["x"] + box["width"] / 4, "y": box["y"] + box["height"] / 2, "data": data}
    desktop = page.context.new_cdp_session(page)
    if on == "#result":
        # The veil comes to cover the frame. A real drag then enters it by itself.
        page.evaluate("() => { window.isOnVeil = false; veil.ondragover = () => isOnVeil = true }")
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while not page.evaluate("() => isOnVeil"):
            assert time.monotonic() < deadline
            for stage in ["dragEnter", "dragOver"]:
                desktop.send("Input.dispatchDragEvent", drag | {"type": stage})
    for stage in ["dragEnter", "dragOver", "dragOver", "drop"]:
        desktop.send("Input.dispatchDragEvent", drag | {"type": stage})
        page.wait_for_timeout(100)
    desktop.detach()


def drop_on_report(page: Page, *files: Path) -> None:
    drop(page, *files, on="#result")


def choose(page: Page, button: str, *paths: Path) -> None:
    with page.expect_file_chooser() as dialog:
        page.get_by_role("button", name=button).click()
    dialog.value.set_files(paths)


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


def saved_json(page: Page, folder: Path) -> Any:
    return json.loads(save(page, "JSON", folder).read_bytes())
