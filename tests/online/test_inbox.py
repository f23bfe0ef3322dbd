from tests.online.homework import at, opened, right

NOON = at("2027-01-15 12:00+02:00")


def test_a_hand_in_is_kept_with_its_time(tmp_path):
    inbox = opened(tmp_path)
    answers = right(inbox, "002")
    inbox.hand_in(inbox.find(inbox.links()["002"].secret).student, answers, NOON)
    assert [(each.paper, each.answers, each.time) for each in inbox.hand_ins(NOON)] == [("002", answers, NOON)]
