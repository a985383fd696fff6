# Model-written, and left unfinished so that the tests see what falls back.
format: 1
language:
  code: de
  name: Deutsch
  steps:
    plant_edition: $plant $edition
    plant_unnamed: in Ausgabe $id
    plant_every: $plant in jeder Ausgabe
    plant_date: $plant am $date
    wait: $time vergehen
    wait_one: $time vergeht
    prescribed_wait: das Personal wartet $time
    verdict_breach: das verletzt die Pflicht, $x
    verdict_hazard: "es droht Gefahr: $x"
    flow_choose: das Personal wählt $x
    flow_applies: dies gilt für $x als <$column>
    flow_go_back: das Personal geht zu „$x“ zurück
    flow_cut_short: das Verfahren wird abgebrochen
    flow_complete:
  grammar:
    months: Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember
    date: $day. $month $year
    second: Sekunde, Sekunden
    minute: Minute, Minuten
    or: oder
    title: Titel
    note: Hinweis
    prohibitions: "* nicht *, nie *"
    articles: der, die, das
    contractions: bei die = bei der
    endings: ung, en, et, e, t
    trouble: Störung, gestört, defekt
    synonyms: öffnen, aufmachen
  site:
    home_title: Wo sind Sie?
    timer: Warten
    start: Checkliste beginnen
    status_complete: Checkliste abgeschlossen
  equipment:
    is dark: ist dunkel
    shows white: leuchtet weiß
    dark: dunkel
