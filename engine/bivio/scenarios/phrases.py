"""The few steps that belong to no equipment: choosing a plant, time, verdicts, and the way through a procedure."""

from __future__ import annotations

from bivio.model.wording import Text

PLANT: dict[str, Text] = {
    "edition": {"en": "$plant $edition", "it": "$plant $edition"},
    "unnamed": {"en": "in edition $id", "it": "nell'edizione $id"},
    "every": {"en": "$plant in every edition", "it": "$plant in ogni edizione"},
    "onward": {"en": "$plant $edition and later", "it": "$plant $edition e in seguito"},
    "date": {"en": "$plant on $date", "it": "$plant in data $date"},
}
PLANTS: Text = {"en": "each of these plants", "it": "ciascuno di questi impianti"}
WAIT: Text = {"en": "$time pass", "it": "passano $time"}
WAIT_ONE: Text = {"en": "$time passes", "it": "passa $time"}
PRESCRIBED_WAIT: Text = {"en": "staff wait $time", "it": "il personale attende $time"}
EXPIRE: Text = {"en": "timer $x runs out", "it": "scade il temporizzatore $x"}
JOURNAL: Text = {"en": 'the journal holds "$x"', "it": 'il giornale riporta "$x"'}
VERDICTS: dict[str, Text] = {
    "allowed": {"en": "the apparatus allows it", "it": "l'apparato lo consente"},
    "refused": {"en": "the apparatus refuses", "it": "l'apparato lo impedisce"},
    "refused-for": {"en": "the apparatus refuses unless $x", "it": "l'apparato lo impedisce per la condizione: $x"},
    "impossible": {"en": "that cannot happen", "it": "ciò non può accadere"},
    "breach": {"en": "this breaks the duty to $x", "it": "ciò viola l'obbligo di $x"},
    "omission": {"en": "stopping here breaks the duty to $x", "it": "fermarsi qui viola l'obbligo di $x"},
    "outstanding": {"en": "it remains to $x", "it": "resta da $x"},
    "left": {"en": "it falls to the caller to $x", "it": "spetta alla procedura chiamante $x"},
    "hazard": {"en": "the danger is that $x", "it": "ne nasce un pericolo: $x"},
    "design-met": {"en": "the plant meets the design rule that $x", "it": "l'impianto rispetta il requisito: $x"},
    "design-broken": {"en": "the plant breaks the design rule that $x", "it": "l'impianto viola il requisito: $x"},
}
FLOW: dict[str, Text] = {
    "choose": {"en": "staff choose $x", "it": "il personale sceglie $x"},
    "applies": {"en": "this applies where <$column> is $x", "it": "ciò vale dove <$column> è $x"},
    "reached": {"en": 'staff have reached "$x"', "it": 'il personale è giunto a "$x"'},
    "go-on": {"en": 'staff go on to "$x"', "it": 'il personale prosegue con "$x"'},
    "go-back": {"en": 'staff go back to "$x"', "it": 'il personale torna a "$x"'},
    "call": {"en": 'staff carry out "$x"', "it": 'il personale esegue "$x"'},
    "hand-over": {"en": 'staff hand over to "$x"', "it": 'il personale passa alla procedura "$x"'},
    "complete": {"en": "the procedure is complete", "it": "la procedura è conclusa"},
    "cut-short": {"en": "the procedure is cut short", "it": "la procedura si interrompe"},
    "ended": {"en": 'it was cut short as "$x"', "it": 'si è interrotta con "$x"'},
}
OR = ("or", "o", "oppure")
PROHIBITION = ("do not ", "don't ", "never ", "non ", "mai ")
ARTICLE = r"^(?:(?:the|an?|il|lo|la|i|gli|le) |l['’])"
PLAIN_END: Text = {"en": "The procedure is complete", "it": "La procedura è conclusa"}
FOR: Text = {"en": "for", "it": "per"}
# How a checklist asks about a refusal.
APPARATUS: Text = {"en": "apparatus", "it": "apparato"}
ALLOWS: dict[bool, Text] = {
    True: {"en": "allows it", "it": "lo consente"},
    False: {"en": "refuses", "it": "lo impedisce"},
}
