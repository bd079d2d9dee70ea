"""Opens studies' reports in headless Chromium: check_pages.py LABEL PAGE... The first page has an algorithm of that label."""

import sys
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

PATIENCE_SECONDS = 120
UNDRAWN = """return [...document.querySelectorAll("figure")]
    .filter((figure) => !figure.closest("details:not([open])") && !figure.querySelector("svg path")).length"""


def start(downloads):
    options = webdriver.ChromeOptions()
    # Chromium's sandbox does not start as root, which CI is. The pages are our own.
    for argument in ("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1300,1000"):
        options.add_argument(argument)
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)


def wait_for(browser, condition):
    return WebDriverWait(browser, PATIENCE_SECONDS, 0.1).until(lambda _: condition())


def load(browser, page):
    """Opens a page, waits for its charts, and returns the titles of its sections."""
    began = time.monotonic()
    browser.get(page.resolve().as_uri())
    wait_for(browser, lambda: browser.execute_script(UNDRAWN) == 0)
    print(f"{page}: {page.stat().st_size / 1e6:.1f} MB, drawn in {time.monotonic() - began:.1f} s")
    assert browser.execute_script("return performance.getEntriesByType('resource').length") == 0
    return browser.execute_script("return [...document.querySelectorAll('h2')].map((h) => h.textContent)")


def check_page(browser, page):
    sections = load(browser, page)
    assert sections[0] == "Verdict" and {"Tables", "Convergence", "Targets", "Parameters"} <= set(sections), sections
    browser.execute_script("document.querySelector('#parameters details:last-of-type').open = true")
    wait_for(browser, lambda: browser.execute_script(UNDRAWN) == 0)
    charts = browser.execute_script("return [...document.querySelectorAll('svg')].map((svg) => svg.outerHTML)")
    assert len(charts) >= 8 and all("evaluations" in chart and "NaN" not in chart for chart in charts)


def check_first_chart(browser, label, downloads):
    figure = browser.find_element(By.TAG_NAME, "figure")
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", figure)
    ActionChains(browser).move_to_element(figure).move_by_offset(20, 0).perform()
    wait_for(browser, lambda: f"{label}: " in figure.text)
    assert not browser.find_elements(By.TAG_NAME, "img"), "a name became markup"
    figure.find_element(By.TAG_NAME, "button").click()
    saved = ElementTree.parse(wait_for(browser, lambda: next(downloads.glob("*.svg"), None))).getroot()
    assert saved.tag == "{http://www.w3.org/2000/svg}svg"
    assert {label, "evaluations"} <= set(saved.itertext())


def main(label, *pages):
    with tempfile.TemporaryDirectory() as downloads, start(downloads) as browser:
        for page in pages:
            check_page(browser, Path(page))
            if page == pages[0]:
                check_first_chart(browser, label, Path(downloads))
            complaints = browser.get_log("browser")
            assert not complaints, complaints


if __name__ == "__main__":
    main(*sys.argv[1:])
