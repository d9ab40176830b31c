"""A student on a phone, from practice to a marked hand-in, over a connection that fails."""

import socket
from urllib.parse import urlsplit

from playwright.sync_api import expect

from grading.models import Delivery, FilePage, HandInFile, HandInWork, Question
from grading.services.hand_ins import asking
from grading.services.setup import teams
from tests import builders, uploads
from tests.browser.student.actions import check, field, fill

WITH_PRACTICE = builders.BOX.replace("variants:", "variants:\n  practice: [{a: 7.5}]")
PHONE = {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True, "locale": "uk"}


def chosen(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def saved(page):
    expect(page.locator(".save-state:visible")).to_have_attribute("data-state", "saved")


def test_a_stuck_student_is_helped_and_hands_in(open_page, accessibility_faults, instructor, course, student):
    box = builders.make_assignment(course, WITH_PRACTICE, points=10, max_checks=1)
    asking.add_hand_in(instructor, box, kind="text", title="Висновки", points=3)
    asking.add_hand_in(instructor, box, kind="files", title="Креслення", points=2)
    phone, desk = open_page(student.user, **PHONE), open_page(instructor)

    def look(page):
        assert accessibility_faults(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]

    phone.goto(f"/work/{builders.allocation_of(student, box).pk}/")
    phone.get_by_role("link", name="Тренування").tap()
    fill(phone, {"S": "22,5", "V": "112,5"})
    check(phone)
    expect(phone.locator("#summary .score")).to_have_text("50%")
    expect(phone.locator(".ask")).to_have_count(0)
    phone.locator(".tabs a").first.tap()
    fill(phone, builders.CARRIED)
    check(phone)
    expect(phone.locator("#check-button")).to_be_disabled()
    expect(phone.get_by_role("link", name="Запитати викладача")).to_be_visible()
    look(phone)
    phone.locator(".step", has=field(phone, "S")).get_by_role("link", name="Запитати").tap()
    field(phone, "text").fill("Чому 7 не підходить?")
    phone.reload()
    look(phone)
    phone.get_by_role("button", name="Надіслати запитання").tap()
    expect(phone.get_by_text("Чекає на відповідь")).to_be_visible()
    assert Question.objects.values_list("step", "text").get() == ("S", "Чому 7 не підходить?")

    desk.goto(f"/teach/courses/{course.pk}/")
    expect(desk.locator("#out-of-checks")).to_contain_text(student.full_name)
    look(desk)
    desk.locator("#open-questions a").click()
    expect(desk.locator(".facts").first).to_contain_text("6 m²")
    look(desk)
    fill(desk, {"text": "Сторони перемножують.", "checks": "1"})
    desk.get_by_role("button", name="Send the answer").click()
    expect(desk.get_by_text("has your answer")).to_be_visible()

    phone.goto("/")
    phone.get_by_role("link", name="На ваше запитання є відповідь").tap()
    expect(phone.get_by_text("Сторони перемножують.")).to_be_visible()
    phone.get_by_role("link", name="Floor area").tap()
    fill(phone, builders.RIGHT)
    check(phone)
    expect(phone.locator("#summary .score")).to_have_text("100%")

    phone.get_by_role("link", name="Звітні матеріали").first.tap()
    phone.get_by_role("textbox", name="Висновки").fill("Об’єм бака — 30 м³.")
    phone.get_by_role("button", name="Здати : Висновки").tap()
    expect(phone.get_by_text("«Висновки»: здано.")).to_be_visible()
    expect(phone.get_by_text("Зробити фото")).to_be_visible()
    phone.get_by_label("Зробити фото").set_input_files(chosen("IMG_1.HEIC", uploads.photo("HEIF", orientation=6)))
    expect(phone.locator(".files img")).to_have_js_property("naturalHeight", 400)
    phone.get_by_label("Вибрати файли").set_input_files(chosen("drawing.svg", uploads.SVG_WITH_SCRIPT))
    expect(phone.locator(".uploads")).to_contain_text("Це не файл JPEG, PNG, HEIC чи PDF")
    look(phone)
    with phone.expect_popup() as opened:
        phone.locator(".files a").tap()
    expect(opened.value.locator("img")).to_have_js_property("naturalWidth", 300)
    phone.get_by_role("button", name="Здати : Креслення").tap()
    expect(phone.get_by_text("«Креслення»: здано.")).to_be_visible()

    desk.goto(f"/teach/courses/{course.pk}/")
    desk.locator("#waiting-hand-ins a").click()
    desk.get_by_role("link", name="Mark those that wait: 2").click()
    for points in ("2.5", "2"):
        field(desk, "points").fill(points)
        with desk.expect_navigation():
            field(desk, "points").press("Enter")
    phone.goto("/")
    expect(phone.locator(".total")).to_contain_text("14,5 / 15")
    desk.goto(f"/teach/courses/{course.pk}/grades/")
    expect(desk.locator("tr", has_text=student.family_name)).to_contain_text("14.5")


def test_a_dropped_connection_loses_no_text_and_leaves_no_half_file(open_page, live_server, instructor, course, group):
    student, mate = builders.make_student(group), builders.make_student(group)
    lab = builders.make_assignment(course, builders.BOX, variant_rule="", is_teamwork=True)
    teams.create_team(instructor, lab, group, [student, mate])
    asking.add_hand_in(instructor, lab, kind="text", title="Conclusions", points=3)
    drawing = asking.add_hand_in(instructor, lab, kind="files", title="Drawing", points=2)
    address = f"/work/{builders.allocation_of(student, lab).pk}/hand-ins/"
    page = open_page(student.user)
    page.goto(address)

    # The text is typed with no connection, the tab is closed, and a team-mate writes meanwhile.
    page.context.set_offline(True)
    field(page, "text").fill("Typed in the metro.")
    page.get_by_role("button", name="Hand in : Conclusions").click()
    expect(page.get_by_text("Nothing was handed in.")).to_be_visible()
    context = page.context
    page.close()
    context.set_offline(False)
    other = open_page(mate.user)
    other.goto(address)
    field(other, "text").fill("Typed at home.")
    saved(other)
    page = context.new_page()
    page.goto(address)
    page.get_by_role("button", name="Keep both").click()
    saved(page)
    assert (HandInWork.objects.get().text, Delivery.objects.count()) == ("Typed at home.\n\nTyped in the metro.", 0)

    # The connection is cut after the last byte of a whole small photo, but before the end of the request.
    cookies = {cookie["name"]: cookie["value"] for cookie in context.cookies()}
    body = b'--cut\r\nContent-Disposition: form-data; name="file"; filename="a.jpg"\r\n\r\n' + uploads.photo()
    head = (
        f"POST {address}{drawing.pk}/files/ HTTP/1.1\r\nHost: localhost\r\nAccept: application/json\r\n"
        f"Cookie: {'; '.join(map('='.join, cookies.items()))}\r\nX-CSRFToken: {cookies['csrftoken']}\r\n"
        f"Content-Type: multipart/form-data; boundary=cut\r\nContent-Length: {2 * len(body)}\r\n\r\n"
    )
    server = urlsplit(live_server.url)
    with socket.create_connection((server.hostname, server.port)) as connection:
        connection.sendall(head.encode() + body)
        connection.shutdown(socket.SHUT_WR)
        assert connection.makefile("rb").readline().split()[1] == b"400"
    assert not HandInFile.objects.exists()

    # A photo waits for the connection, and is kept once even if the server has it by then.
    context.set_offline(True)
    page.get_by_label("Choose files").set_input_files(chosen("a.jpg", uploads.photo()))
    expect(page.locator(".uploads")).to_contain_text("No connection.")
    expect(page.get_by_role("button", name="Hand in : Drawing")).to_be_disabled()
    other.get_by_label("Choose files").set_input_files(chosen("a.jpg", uploads.photo()))
    expect(other.locator(".files > li")).to_have_count(1)
    context.set_offline(False)
    expect(page.locator(".uploads > li")).to_have_count(0)
    expect(page.locator(".files > li")).to_have_count(1)
    assert (HandInFile.objects.count(), FilePage.objects.count()) == (1, 1)
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Remove a.jpg").click()
    expect(page.locator(".files > li")).to_have_count(0)
    assert not FilePage.objects.exists()
