# language: de
@apparatus
Funktionalität: Die Laufzeit

  Szenario: Eine Minute genügt nicht
    Angenommen Anschluss Tal am 5. März 2021
    Wenn der Wärter drückt die Taste bei der Torlampe
    Und 1 Minute vergeht
    Dann die Torlampe ist dunkel
    Wenn 60 Sekunden vergehen
    Dann es droht Gefahr: das Tor ist ungeprüft offen
