import pickle
from dataclasses import field, replace

from prover.records import record


@record
class Mark:
    place: int = field(compare=False, repr=False)


@record
class Word(Mark):
    text: str
    weight: int = 1


@record
class Title(Word):
    pass


def test_records_compare_by_class_and_fields():
    assert Word(1, "a") == Word(2, "a", 1)
    assert len({Word(1, "a"), Word(2, "a"), Word(1, "b"), Title(1, "a"), Mark(1), Mark(2)}) == 4


def test_a_record_is_a_dataclass():
    word = pickle.loads(pickle.dumps(replace(Word(7, "a"), weight=2)))
    assert (word.place, repr(word)) == (7, "Word(text='a', weight=2)")
