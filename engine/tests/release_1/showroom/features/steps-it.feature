# language: it
Funzionalità: Ogni passo fornito
  Titolo (en): Every bundled and built-in step

  @apparatus
  Scenario: Barriere
    Titolo (en): Barriers
    Dato la Sala
    Allora G hanno il controllo di apertura
    Quando il deviatore porta L in posizione rovescia
    Allora G sono in chiusura
    E G non hanno controllo
    Quando passano 5 secondi
    Allora G hanno il controllo di chiusura
    E L si trova in posizione rovescia
    Dato G si sono inceppate
    E il circuito di controllo di G è guasto
    E un veicolo ha tallonato G
    E G si sono abbassate per gravità
    Quando G vengono sbloccate
    E il circuito di controllo di G viene riparato
    E G vengono riparate
    E il meccanismo torna a sostenere G
    Allora G sono chiuse

  @apparatus
  Scenario: Chiavi, piombi e adempimenti
    Titolo (en): Keys, seals and tasks
    Dato la Sala
    Quando il guardabarriere estrae K da lock
    Allora K è in mano
    E K è fuori da lock
    E Y mostra il giallo
    Quando il guardabarriere introduce e gira K in lock
    Allora K è in una serratura
    E K è in lock
    Quando il D.M. preme Tl
    Allora l'apparato lo impedisce
    E l'apparato lo impedisce per la condizione: il piombo di Tl è rotto
    Quando il D.M. spiomba Tl
    E il D.M. preme Tl
    Allora l'apparato lo consente
    E il piombo di Tl è rotto
    Quando il D.M. ripiomba Tl
    Allora il piombo di Tl è integro
    Quando il deviatore spiomba Tc
    E il deviatore aziona Tc
    Allora P non ha controllo
    Quando il deviatore rimette a riposo Tc
    E il macchinista annuncia il treno
      | treno | 12 |
    Allora il giornale riporta "qualcosa è stato azionato"

  @apparatus
  Scenario: Binario, lampade e suonerie
    Titolo (en): Track, lamps and bells
    Dato la Sala
    E T1 è guasto
    E T2 è guasto
    Allora gong squilla
    E il quadro mostra T1 rosso
    E R lampeggia a luce rossa
    Dato un carro sosta su T2
    Allora V è a luce verde
    Quando T1 viene riparato
    E T2 viene riparato
    E il carro viene tolto da T2
    Allora gong tace
    E il quadro mostra T1 spento
    E W ha la luce spenta

  @apparatus
  Scenario: Deviatoi
    Titolo (en): Points
    Dato la Sala
    Quando il deviatore porta L a destra
    Allora P è di fatto in movimento
    Quando passa 1 secondo
    Allora P ha il controllo rovescio
    Dato il circuito di controllo di P è guasto
    E P è stato tallonato
    Quando il circuito di controllo di P viene riparato
    Allora P è di fatto in posizione intermedia

  @apparatus
  Scenario: Un itinerario e il suo treno
    Titolo (en): A route and its train
    Dato la Sala
    Quando il deviatore porta LA su comando
    Allora LA si trova su comando
    E la striscia di A è accesa
    E le frecce di A sono accese
    E il quadro mostra T1 bianco
    E S mostra un aspetto di via libera
    E D mostra il verde
    Quando un treno impegna A
    Allora le frecce di A sono spente
    E S mostra il rosso
    Quando il treno percorre A
    E il treno lascia A
    E il deviatore porta LA in posizione normale
    Allora la striscia di A è spenta

  @apparatus
  Scenario: Ogni edizione
    Titolo (en): Every edition
    Dato l'Annesso in ogni edizione
    Quando l'agente apre la porta
    E scade il temporizzatore spring
    Allora la porta è chiusa

  @design
  Scenario: Un requisito rispettato
    Titolo (en): A design rule met
    Dato l'Annesso in data 15/07/1995
    Allora l'impianto rispetta il requisito: c'è una lampada

  @design
  Scenario: Un requisito violato
    Titolo (en): A design rule broken
    Dato la Rimessa dopo i lavori
    Allora l'impianto viola il requisito: c'è una lampada

  Scenario: La porta si chiude da sola
    Titolo (en): The door shuts itself
    Dato l'Annesso nell'edizione mid e in seguito
    Quando l'agente apre la porta
    E passano 5 minuti
    Allora la porta è chiusa

  Scenario: Una leva resta rovescia
    Titolo (en): A lever is left over
    Dato l'Annesso in origine
    Quando il deviatore porta M in posizione rovescia
    Allora resta da riportare a riposo M

  @mistake
  Scenario: Aprire la porta con M rovescia
    Titolo (en): Opening the door with M over
    Dato l'Annesso in origine
    Quando il deviatore porta M in posizione rovescia
    E l'agente apre la porta
    Allora ciò viola l'obbligo di guardare M
    E ne nasce un pericolo: la porta è socchiusa con M rovescia
    E fermarsi qui viola l'obbligo di riportare a riposo M
