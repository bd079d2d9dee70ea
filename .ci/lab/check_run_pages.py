"""Opens pages of solve --report in headless Chromium: check_run_pages.py PAGE JOURNAL OTHER_PAGE...

The first page is of bracket.toml, and what it draws is held to the run's journal.
"""

import csv
import math
import sys
import tempfile
from collections import Counter
from pathlib import Path

from check_pages import load, start, wait_for
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By

ALLOY = "</script><img>"
CHART = """const chart = echarts.getInstanceByDom(arguments[0].querySelector(".plot"));"""
DOTS = CHART + "return Object.fromEntries(chart.getOption().series.map(({name, data}) => [name, data.length]))"
BEST = CHART + """return chart.convertToPixel("grid", chart.getOption().series.find(({name}) => name === "best").data[0].value)"""
LABELS = """return Object.fromEntries([...arguments[0].querySelectorAll("text")].map((label) => {
    const box = label.getBoundingClientRect(), frame = arguments[0].querySelector("svg").getBoundingClientRect();
    return [label.textContent, box.x + box.width / 2 - frame.x];
}))"""


def check_any(browser, page):
    sections = load(browser, page)
    assert sections[0] == "Answer" and page.stat().st_size < 5e6, sections
    assert not browser.execute_script("return [...document.querySelectorAll('svg')].some((svg) => svg.outerHTML.includes('NaN'))")
    assert not browser.find_elements(By.TAG_NAME, "img"), "a name became markup"
    assert browser.execute_script("return document.documentElement.scrollWidth <= innerWidth")
    complaints = browser.get_log("browser")
    assert not complaints, complaints
    return sections


def check_bracket(browser, journal):
    with journal.open(newline="") as lines:
        rows = [row for row in csv.DictReader(lines) if row["evaluation"]]
    kinds = Counter("failed" if row["status"] == "failed" else "infeasible" if float(row["violation"]) else "feasible" for row in rows)
    best = min((row for row in rows if row["violation"] == "0.0"), key=lambda row: float(row["objective"]))
    choice = best["alloy"].removeprefix("'")
    assert len(kinds) == 3, kinds

    area, _, alloy, _ = figures = browser.find_elements(By.CSS_SELECTOR, "#variables figure")
    for figure in figures:
        assert browser.execute_script(DOTS, figure) == {**kinds, "best": 1}
    x, y = browser.execute_script(BEST, alloy)
    categories = browser.execute_script(LABELS, alloy)
    assert ALLOY in categories and abs(x - categories[choice]) < 2, "the best point is not above its choice"
    ticks = browser.execute_script(LABELS, area)
    decades = (browser.execute_script(BEST, area)[0] - ticks["1"]) / (ticks["10"] - ticks["1"])
    assert abs(decades - math.log10(float(best["area"]))) < 0.02, "the axis is not logarithmic"

    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", alloy)
    offset = x - alloy.size["width"] / 2, y - alloy.size["height"] / 2
    ActionChains(browser).move_to_element_with_offset(alloy, *map(round, offset)).perform()
    wait_for(browser, lambda: f"alloy: {choice}" in alloy.text)
    assert not browser.find_elements(By.TAG_NAME, "img"), "a choice became markup"

    failures = browser.find_element(By.ID, "failures").text
    assert f"{kinds['failed']} evaluations failed" in failures and "<img src=x> mesh" in failures, failures
    assert "most in length" in failures, failures


def main(page, journal, *others):
    with tempfile.TemporaryDirectory() as downloads, start(downloads) as browser:
        sections = check_any(browser, Path(page))
        assert sections == ["Answer", "Constraints", "Progress", "Variables", "Failures", "Setup"], sections
        check_bracket(browser, Path(journal))
        for other in others:
            check_any(browser, Path(other))
        browser.set_window_size(420, 900)
        check_any(browser, Path(page))


if __name__ == "__main__":
    main(*sys.argv[1:])
