# language: it
@reading:sb-layout @reading:sb-announcements @reading:sb-at-rest @reading:sb-interruptions
Funzionalità: Far transitare un treno dal raccordo militare a Marittima
  Title (en): Pass a train from the military siding to Marittima
  Note (it): Serve quando Marittima dà il consenso per il 3-1, perché da questo lato non c'è annuncio.
  Note (en): Use when Marittima consents to 3-1, since this side has no announcement.

  Contesto:
    Dato ciascuno di questi impianti:
      | impianto                                         | aspetto   |
      | Bivio S. Bartolomeo nella stesura dattiloscritta | il verde  |
      | Bivio S. Bartolomeo come attrezzato nel 1980     | il verde  |
      | Bivio S. Bartolomeo come attrezzato nel 1989     | il giallo |
    E il D.M. concede il consenso per l'itinerario 3-1

  @phase
  Regola: Formare l'itinerario
    Title (en): Set the route

    Scenario: Si blocca
      Title (en): It locks
      Allora le luci di consenso dell'itinerario 3-1 sono accese
      E il banco è a riposo
      Quando il deviatore porta la leva d'itinerario 2 su 3-1
      E passano 4 secondi
      Allora la striscia dell'itinerario 3-1 è accesa

    Scenario: Non si blocca
      Title (en): It does not lock
      Dato il deviatoio è stato tallonato
      Allora le luci di consenso dell'itinerario 3-1 sono accese
      E il banco è a riposo
      Quando il deviatore porta la leva d'itinerario 2 su 3-1
      E passano 4 secondi
      Allora la striscia dell'itinerario 3-1 è spenta
      Quando il personale passa alla procedura "Provvedere a un itinerario cui manca il controllo"
        | route | 3-1 |

  @phase
  Regola: Aprire il segnale
    Title (en): Clear the signal

    Scenario: Si dispone a via libera
      Title (en): It clears
      Quando il deviatore porta la leva dei segnali a sinistra
      Allora il segnale G mostra <aspetto>
      Quando il personale passa alla procedura "Seguire il transito del treno"
        | route | 3-1 |

    Scenario: Resta a via impedita
      Title (en): It stays at danger
      Dato il personale è giunto a "Aprire il segnale"
      E il c.d.b. 2 è guasto
      Quando il deviatore porta la leva dei segnali a sinistra
      Allora il segnale G è a via impedita
      Quando il personale passa alla procedura "Inoltrare un treno con il segnale a via impedita"
        | route | 3-1 |
