# Everyday words that all the documents share. The search takes a term and its other spellings for one another.
format: 1
glossary:
  - term: points
    also: [switch, turnout, crossover, deviatoio, scambio, comunicazione]
    means:
      en: The moving rails that lead a train onto one track or another. A crossover is two sets that work together.
      it: Gli aghi mobili che instradano un treno su un binario o sull'altro. Una comunicazione ne ha due che si muovono insieme.
  - term: level crossing
    also: [crossing, passaggio a livello, pl]
    means:
      en: A place where a road crosses the line on the level.
      it: Il punto in cui una strada attraversa la linea a raso.
  - term: barriers
    also: [barrier, boom, gates, barriere, barriera, sbarre, sbarra]
    means:
      en: The booms that close the road at a level crossing.
      it: Le aste che sbarrano la strada a un passaggio a livello.
  - term: road lights
    also: [road lamp, road signal, traffic lights, segnali stradali, luci stradali, semafori stradali, semaforo]
    means:
      en: The red lights that stop road traffic at a level crossing.
      it: Le luci rosse che fermano il traffico stradale a un passaggio a livello.
  - term: track circuit
    also: [track section, section, circuito di binario, cdb]
    means:
      en: The circuit through the rails that reports whether a section is occupied.
      it: Il circuito, chiuso dalle rotaie, che rileva se un tratto è occupato.
  - term: detection
    also: [detected, proving, proved, controllo]
    means:
      en: The electrical proof that points, a lock or barriers are where they should be.
      it: La prova elettrica che un deviatoio, un fermadeviatoio o le barriere sono nella posizione dovuta.
  - term: trailed
    also: [run through, forced, hit, knocked, tallonato, tallonamento, forzato, urtato]
    means:
      en: Of points or a barrier, pushed out of position by a vehicle.
      it: Si dice del deviatoio o della barriera che un veicolo ha spinto fuori posizione.
  - term: at danger
    also: [at red, to red, to danger, at stop, a via impedita, al rosso]
    means:
      en: Of a signal, showing that a train must stop.
      it: Si dice del segnale che ordina al treno di fermarsi.
  - term: bell
    also: [alarm, buzzer, suoneria, allarme, campanello]
    means:
      en: What calls staff to a fault, or to a train.
      it: Ciò che richiama l'attenzione del personale su un guasto o su un treno.
  - term: power supply
    also: [power, mains, electricity, alimentazione, corrente, tensione]
    means:
      en: The electricity on which the apparatus runs.
      it: L'energia elettrica con cui funziona l'apparato.
  - term: breaker
    also: [circuit breaker, interruttore, interruttore a scatto]
    means:
      en: A switch that opens by itself to protect a circuit.
      it: Un dispositivo che si apre da solo per proteggere un circuito.
  - term: television
    also: [televisione, camera, telecamera, cctv, tvcc, tv, monitor]
    means:
      en: The closed-circuit picture by which staff see that a distant crossing is clear.
      it: L'immagine a circuito chiuso con cui si accerta la libertà di un passaggio a livello lontano.
  - term: trolley
    also: [track machine, carrello, mezzo d'opera]
    means:
      en: A light maintenance vehicle, which track circuits cannot be relied on to detect.
      it: Un veicolo leggero per la manutenzione, che i circuiti di binario non rilevano con certezza.
