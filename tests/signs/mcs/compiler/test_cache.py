from signstudio.signs.mcs.compiler.cache import Index, Latest


def test_a_slot_keeps_only_its_latest_result():
    cache = Latest()
    results = [cache.get("slot", inputs, lambda n=n: n) for n, inputs in enumerate("aabba")]
    assert results == [0, 0, 2, 2, 4]


def test_the_slot_that_was_used_longest_ago_goes_first():
    cache = Latest(capacity=2)
    results = [cache.get(slot, None, lambda n=n: n) for n, slot in enumerate("abacab")]
    assert results == [0, 1, 0, 3, 0, 5]


def test_an_index_looks_only_where_the_item_was():
    seen = []
    index = Index(lambda word: seen.append(word) or word[0])
    assert index.of(("one", "two", "four"))["t"] == "two"
    seen.clear()
    assert index.of(("one", "ten", "four"))["t"] == "ten"
    assert seen == ["ten"]


def test_an_index_follows_items_that_move_or_go():
    index = Index(lambda word: word[0])
    assert dict(index.of(("one", "two"))) == {"o": "one", "t": "two"}
    assert dict(index.of(("two", "one"))) == {"o": "one", "t": "two"}
    assert index.of(("one",)).get("t") is None
