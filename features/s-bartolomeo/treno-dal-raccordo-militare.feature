# language: it
@reading:sb-layout @reading:sb-announcements
Funzionalità: Far transitare un treno dal raccordo militare a Marittima
  Title (en): Pass a train from the military siding to Marittima
  Note (it): Itinerario 3-1, segnale G. Da questo lato non c'è annuncio, e si comincia dal consenso di Marittima.
  Note (en): Route 3-1, signal G. There is no announcement on this side, so start from Marittima's consent.

  Contesto:
    Dato Bivio S. Bartolomeo in ogni edizione
    E il D.M. concede il consenso per l'itinerario 3-1

  Scenario: Il treno transita regolarmente
    Title (en): The train runs normally
    Allora la suoneria dei consensi squilla
    E le luci di consenso dell'itinerario 3-1 sono accese
    Quando il deviatore porta la leva d'itinerario 2 su 3-1
    Allora la suoneria dei consensi tace
    E la lampada coassiale è spenta
    Quando passano 4 secondi
    Allora il deviatoio ha il controllo rovescio
    E la striscia dell'itinerario 3-1 è accesa
    Quando il deviatore porta la leva dei segnali a sinistra
    Allora il segnale G mostra un aspetto di via libera
    Quando un treno impegna l'itinerario 3-1
    Allora il segnale G mostra il rosso
    E le frecce dell'itinerario 3-1 sono spente
    Quando il treno percorre l'itinerario 3-1
    E il treno lascia l'itinerario 3-1
    Allora la lampada di liberazione è a luce bianca
    Quando il deviatore porta la leva dei segnali in posizione normale
    E il deviatore porta la leva d'itinerario 2 in posizione normale
    Allora la striscia dell'itinerario 3-1 è spenta
    Quando il D.M. rimette normale la leva di consenso per l'itinerario 3-1
    Allora le luci di consenso dell'itinerario 3-1 sono spente
