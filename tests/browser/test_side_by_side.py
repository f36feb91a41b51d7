from playwright.sync_api import expect

from tests.support.graphs import FIXTURES


def test_two_algorithms_then_an_uploaded_log(app, page):
    page.goto(f"{app}/side_by_side")
    difference, players = page.get_by_test_id("difference"), page.get_by_test_id("player")

    def expect_steps(*steps):
        for k, step in enumerate(steps):
            expect(players.nth(k)).to_have_attribute("data-step", str(step))

    expect(difference).to_contain_text("After split 1")
    expect_steps(2, 2)
    page.keyboard.press("ArrowRight")
    players.last.get_by_role("button", name="Forward, in this run alone").click()
    expect_steps(3, 4)
    page.keyboard.press("d")
    expect_steps(2, 2)
    box = page.get_by_test_id("run-pair").bounding_box()
    assert box["y"] + box["height"] <= 720

    log = (FIXTURES / "log-v1.jsonl").read_bytes().replace(b"[4], [3]", b"[3], [4]")
    page.get_by_role("button", name="Your trace").click()
    upload = {"name": "<i>mine.jsonl", "mimeType": "text/plain", "buffer": log}
    page.locator("input[type=file]").set_input_files(upload)
    expect(difference).to_contain_text("Only the order differs.")
    expect(players.last).to_contain_text("<i>mine.jsonl")
    expect(players.last).to_have_attribute("data-step", "3")


def test_no_words_are_cut_off_on_a_phone(app, page):
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(f"{app}/side_by_side")
    expect(page.get_by_test_id("player").last).to_have_attribute("data-step", "2")
    words = page.locator(".difference > p, .caption, .caption > p, .lane")
    assert words.count() >= 5
    cut = "all => all.filter(e => e.scrollHeight > e.clientHeight + 2).map(e => e.textContent)"
    assert words.evaluate_all(cut) == []
    for address in ("side_by_side?algorithm=bfs", "mistakes"):
        page.goto(f"{app}/{address}")
        graph = page.locator("[data-kind=graph]").first.bounding_box()
        assert min(graph["width"], graph["height"]) >= 200


def test_a_search_is_set_against_another_until_one_is_chosen(app, page):
    page.goto(f"{app}/side_by_side?algorithm=bfs")
    players = page.get_by_test_id("player")
    expect(players.first).to_contain_text("Breadth-first search")
    expect(players.last).to_contain_text("Depth-first search")
    expect(page.get_by_test_id("difference")).to_contain_text("The left run takes up d")
