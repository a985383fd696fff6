format: 1
glossary:
  - term: O.S. 64
    also: O.S.64
    means:
      en: Service order 64, on working a double line as single while one track is shut for 24 hours. Its text is not held.
      it: Ordine di servizio 64, sull'esercizio a semplice binario di una linea a doppio durante un'interruzione di 24 ore. Il testo non è disponibile.
  - term: key c
    called: {en: key c, it: chiave c}
    means:
      en: The key that keeps points 2 set for the open line and the derailer on the rail.
      it: La chiave che tiene il deviatoio 2 disposto per il binario in esercizio e la scarpa chiusa.
  - term: handle switch
    called: {en: handle switch, it: combinatore a maniglia}
    means:
      en: A switch in the station office that closes the signal circuits when its key is turned in it.
      it: Un commutatore dell'ufficio movimento che, girata la sua chiave, chiude i circuiti dei segnali.
  - term: derailer
    called: {en: derailer, it: scarpa fermacarri}
    means:
      en: A shoe that is put on the rail to stop vehicles from running onto a track in use.
      it: Un dispositivo che si chiude sulla rotaia perché i veicoli non raggiungano un binario in esercizio.
  - term: works train
    called: {en: works train, it: treno materiali}
    means:
      en: A train that carries materials to and from work on the line.
      it: Un treno che trasporta materiali da e per un cantiere in linea.
