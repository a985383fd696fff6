# language: de
Funktionalität: Das Tor öffnen
  Titel (en): Open the gate
  Hinweis (de): Gilt für beide Gleise.

  Grundlage:
    Angenommen Anschluss Tal in jeder Ausgabe
    Und das Personal wählt die Seite: Nord oder Süd

  @phase
  Regel: Vorbereiten

    Szenario: Das Gleis ist frei
      Wenn der Wärter prüft das Gleis <Seite>

    @mistake
    Szenario: Die Taste nicht ungeprüft drücken
      Angenommen dies gilt für Nord als <Seite>
      Wenn der Wärter drückt die Taste bei der Torlampe
      Dann das verletzt die Pflicht, das Gleis zu prüfen

  @phase
  Regel: Öffnen

    Szenario: Das Tor ist offen
      Wenn der Wärter drückt die Taste bei der Torlampe
      Und das Personal wartet 2 Minuten
      Dann die Torlampe leuchtet weiß

    Szenario: Das Tor bleibt zu
      Angenommen das Tor klemmt
      Wenn der Wärter drückt die Taste bei der Torlampe
      Und das Personal wartet 2 Minuten
      Dann die Torlampe ist dunkel
      Und das Verfahren wird abgebrochen
