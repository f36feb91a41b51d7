import lzma

from playwright.sync_api import expect

from tests.support.app import wait_for_link


def test_a_comparison_is_plotted_as_it_runs_and_keeps_its_points_when_cancelled(held_app, page):
    page.goto(f"{held_app}/compare")
    page.get_by_role("slider").last.press("End")
    expect(page.get_by_test_id("stSlider")).to_contain_text("65,536")
    page.get_by_role("button", name="Run").dblclick(delay=150)
    expect(page.locator(".st-key-speed_status")).to_contain_text("3 measurements, up to n = 128")
    points = page.locator(".mark-symbol.role-mark path")
    expect(points).to_have_count(2 * 3)
    expect(points.first).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("status").filter(has_text="Cancelled.")).to_contain_text("G(n, 8n) at")
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    header, first, *_ = download.value.path().read_text().splitlines()
    assert header == "family,algorithm,n,m,cpu_seconds,operations,operations_apart"
    assert first.startswith("gnm,fracture,128,1024,")


def choose_family(page, title):
    page.get_by_role("combobox", name="Family").fill(title)
    page.get_by_role("option", name=title).click()


def test_the_page_opens_on_a_stored_result_and_times_files(app, page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"{app}/compare")
    status = page.locator(".st-key-speed_status")
    expect(status).to_contain_text("Stored result (")
    expect(page.locator(".mark-symbol.role-mark path")).to_have_count(2 * 3 * 7)
    expect(page.get_by_test_id("stMultiSelect").get_by_text("linear")).to_be_in_viewport(ratio=1)
    choose_family(page, "Geometric, by degree")
    expect(status).to_contain_text("Geometric, by degree at n = 2,048")
    wait_for_link(page, lambda link: "compare" in link.pages)
    page.reload()
    expect(status).to_contain_text("Geometric, by degree at n = 2,048")

    choose_family(page, "Your own files")
    expect(page.get_by_role("button", name="Run")).to_be_disabled()
    page.get_by_role("button", name="Choose files").click()
    contents = {"a.gr.xz": lzma.compress(b"p tww 3 2\n1 2\n2 3\n"), "*b*.gr": b"p tww 2 1\n1 x\n"}
    page.locator("input[type=file]").set_input_files(
        [{"name": name, "mimeType": "text/plain", "buffer": x} for name, x in contents.items()]
    )
    expect(status).to_contain_text("on 2 files")
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Run").click()
    expect(status).to_contain_text("Median time against the fastest, on 1 file")
    expect(page.get_by_text("left out *b*.gr. Line 2")).to_be_visible()
