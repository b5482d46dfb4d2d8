"""What the tests share: the binary, a model with awkward names, and a watched browser."""

import io
import os
import shutil
import subprocess
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import pytest
from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).parents[1]
BINARY = Path(os.environ.get("IFCLINT", ROOT / "target/debug/ifclint")).resolve()
PAGE = ROOT / "dist/ifclint.html"
NAMES = ROOT / "tests/models/names.ifc"
FRAME, FAULTY, IDS = (
    ROOT / "corpus/frame" / name for name in ["frame.ifc", "frame-faulty.ifc", "frame.ids"]
)
# The rules that the model was written to break.
SELECT = ["--select", "IfcRoundedRectangleProfileDef.*,SWE001,profile"]
MARKUP = "</script><img src=x onerror=alert(1)>"
GERMAN, FRENCH, CHINESE = "Stütze Süd, groß", "Poteau d'entrée", "柱子"
RED, AMBER, GREEN, BLUE = "#e2383e", "#f5a614", "#2eaa60", "#3892e2"
# Without a GPU.
WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]


def global_id(instance: int) -> str:
    return f"0Names{instance}".ljust(22, "_")


def frame_with(records: str, path: Path) -> Path:
    path.write_text(FRAME.read_text().replace("DATA;\n", f"DATA;\n{records}"))
    return path


def share_of(png: bytes, colour: str) -> float:
    """How much of a picture has the hue of a colour such as `#e2383e`, in light or in shade."""
    wanted = Image.new("RGB", (1, 1), colour).convert("HSV").tobytes()[0]
    pixels = Image.open(io.BytesIO(png)).convert("RGB").convert("HSV").tobytes()
    hues = zip(pixels[0::3], pixels[1::3], strict=True)
    count = sum(saturation > 90 and abs(hue - wanted) < 3 for hue, saturation in hues)
    return count / (len(pixels) / 3)


def report(
    output: Path, *arguments: str | Path, folder: Path | None = None, codes: Sequence[int] = (0, 1)
) -> Path:
    command = [BINARY, *arguments, "--output", output]
    finished = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert finished.returncode in codes, finished.stderr
    return output


@pytest.fixture(scope="session")
def launch() -> Iterator[Callable[..., Browser]]:
    """Starts Chromium with some more flags."""
    with sync_playwright() as playwright:
        chromium = shutil.which("chromium")
        yield lambda *flags: playwright.chromium.launch(
            executable_path=chromium, args=[*WEBGL, *flags]
        )


@pytest.fixture(scope="session")
def browser(launch: Callable[..., Browser]) -> Browser:
    return launch()


@pytest.fixture
def page(browser: Browser) -> Iterator[Page]:
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    page = context.new_page()
    troubles: list[object] = []
    requests: list[str] = []
    page.on("console", lambda message: troubles.append(message.text))
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("dialog", lambda dialog: troubles.append(dialog.message))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    assert troubles == []
    # A `blob:` address names something in the page's own memory.
    assert [address for address in requests if not address.startswith("blob:")] == [page.url]
    assert page.locator("img:not(.still img)").count() == 0
    context.close()


@pytest.fixture
def names(page: Page, tmp_path: Path) -> Page:
    page.goto(report(tmp_path / "names.html", "check", NAMES, *SELECT).as_uri())
    return page


@pytest.fixture
def start(page: Page) -> Page:
    """The web page, as it opens."""
    page.goto(PAGE.as_uri())
    return page


@pytest.fixture(scope="session")
def large(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A model whose check lasts long enough to be watched."""
    points = (f"#{number}=IFCCARTESIANPOINT((0.,0.,1.));\n" for number in range(10_000, 1_000_000))
    return frame_with("".join(points), tmp_path_factory.mktemp("large") / "large.ifc")
