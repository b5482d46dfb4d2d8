"""What a user does with the page in Firefox, which Playwright cannot drive."""

import shutil
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from conftest import PAGE
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette
from user import PATIENCE_MS

# Firefox has no driver's event for these, so the page keeps them.
KEEP_TROUBLES = """window.troubles = [];
addEventListener("error", ({ message }) => troubles.push(message));
addEventListener("unhandledrejection", ({ reason }) => troubles.push(String(reason)));
addEventListener("securitypolicyviolation", ({ blockedURI }) => troubles.push(blockedURI));"""


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


class Firefox:
    def __init__(self, folder: Path) -> None:
        self.downloads = folder / "downloads"
        self.downloads.mkdir()
        self.driver = Marionette(
            bin=shutil.which("firefox-esr") or shutil.which("firefox"),
            port=free_port(),
            headless=True,
            workspace=str(folder),
            gecko_log=str(folder / "firefox.log"),
            prefs={"browser.download.folderList": 2, "browser.download.dir": str(self.downloads)},
        )
        self.driver.start_session()
        self.driver.set_window_rect(width=1280, height=900)

    def quit(self) -> None:
        profile = self.driver.instance.profile
        self.driver.cleanup()
        profile.cleanup()

    def open_page(self) -> None:
        self.driver.navigate(PAGE.as_uri())
        self.run(KEEP_TROUBLES)

    def run(self, script: str) -> Any:
        return self.driver.execute_script(script, sandbox=None)

    def until(self, condition: Callable[[], object]) -> None:
        Wait(self.driver, timeout=PATIENCE_MS / 1000).until(lambda _: condition())

    def find(self, selector: str) -> Any:
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector: str) -> list[str]:
        """The text of a hidden element is empty."""
        return [it.text for it in self.driver.find_elements(By.CSS_SELECTOR, selector)]

    def choose(self, button: str, *files: Path) -> None:
        # The driver cannot answer the system's dialog, so it fills in what would open it.
        self.run("Object.assign(picker, { hidden: false, onclick: () => false })")
        self.find(button).click()
        self.find("#picker").send_keys("\n".join(map(str, files)))

    @contextmanager
    def in_report(self) -> Iterator[None]:
        self.until(lambda: self.texts("#result iframe") or self.find("#trouble").is_displayed())
        assert self.texts("#trouble") == [""]
        self.driver.switch_to_frame(self.find("#result iframe"))
        try:
            self.until(lambda: self.texts("footer"))
            yield
        finally:
            self.driver.switch_to_frame()

    def save(self, format: str, name: str) -> Path:
        self.find(f"#formats [value={format}]").click()
        path = self.downloads / name
        self.until(
            lambda: path.exists() and path.stat().st_size and not any(path.parent.glob("*.part"))
        )
        return path
