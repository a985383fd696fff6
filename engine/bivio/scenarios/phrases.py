"""The few steps that belong to no equipment: choosing a plant, time, and verdicts on what was done."""

from __future__ import annotations

from bivio.model.wording import Text

PLANT: dict[str, Text] = {
    "edition": {"en": "$plant $edition", "it": "$plant $edition"},
    "unnamed": {"en": "in edition $id", "it": "nell'edizione $id"},
    "every": {"en": "$plant in every edition", "it": "$plant in ogni edizione"},
    "onward": {"en": "$plant $edition and later", "it": "$plant $edition e in seguito"},
    "date": {"en": "$plant on $date", "it": "$plant in data $date"},
}
WAIT: Text = {"en": "$time pass", "it": "passano $time"}
WAIT_ONE: Text = {"en": "$time passes", "it": "passa $time"}
EXPIRE: Text = {"en": "timer $x runs out", "it": "scade il temporizzatore $x"}
JOURNAL: Text = {"en": 'the journal holds "$x"', "it": 'il giornale riporta "$x"'}
VERDICTS: dict[str, Text] = {
    "allowed": {"en": "the apparatus allows it", "it": "l'apparato lo consente"},
    "refused": {"en": "the apparatus refuses", "it": "l'apparato lo impedisce"},
    "refused-for": {"en": "the apparatus refuses unless $x", "it": "l'apparato lo impedisce per la condizione: $x"},
    "breach": {"en": "this breaks the duty to $x", "it": "ciò viola l'obbligo di $x"},
    "omission": {"en": "stopping here breaks the duty to $x", "it": "fermarsi qui viola l'obbligo di $x"},
    "outstanding": {"en": "it remains to $x", "it": "resta da $x"},
    "hazard": {"en": "the danger is that $x", "it": "ne nasce un pericolo: $x"},
    "design-met": {"en": "the plant meets the design rule that $x", "it": "l'impianto rispetta il requisito: $x"},
    "design-broken": {"en": "the plant breaks the design rule that $x", "it": "l'impianto viola il requisito: $x"},
}
