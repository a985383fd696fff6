# en.yaml says what each entry is for.
format: 1
language:
  code: it
  name: Italiano
  steps:
    plant_edition: $plant $edition
    plant_unnamed: nell'edizione $id
    plant_every: $plant in ogni edizione
    plant_onward: $plant $edition e in seguito
    plant_date: $plant in data $date
    plant_day: $plant il $date
    plants: ciascuno di questi impianti
    wait: passano $time
    wait_one: passa $time
    prescribed_wait: il personale attende $time
    expire: scade il temporizzatore $x
    journal: il giornale riporta "$x"
    verdict_allowed: l'apparato lo consente
    verdict_refused: l'apparato lo impedisce
    verdict_refused_for: "l'apparato lo impedisce per la condizione: $x"
    verdict_impossible: ciò non può accadere
    verdict_breach: ciò viola l'obbligo di $x
    verdict_omission: fermarsi qui viola l'obbligo di $x
    verdict_outstanding: resta da $x
    verdict_left: spetta alla procedura chiamante $x
    verdict_hazard: "ne nasce un pericolo: $x"
    verdict_design_met: "l'impianto rispetta il requisito: $x"
    verdict_design_broken: "l'impianto viola il requisito: $x"
    flow_choose: il personale sceglie $x
    flow_applies: ciò vale dove <$column> è $x
    flow_reached: il personale è giunto a "$x"
    flow_go_on: il personale prosegue con "$x"
    flow_go_back: il personale torna a "$x"
    flow_call: il personale esegue "$x"
    flow_hand_over: il personale passa alla procedura "$x"
    flow_complete: la procedura è conclusa
    flow_cut_short: la procedura si interrompe
    flow_ended: si è interrotta con "$x"
    meanwhile_staff: interviene altro personale
    meanwhile_movements: avvengono altri movimenti
    meanwhile_changes: ciò che è stato accertato cambia senza che lo si veda
    plain_end: La procedura è conclusa
    for: per
    apparatus: apparato
    allows: lo consente
    refuses: lo impedisce
  grammar:
    months: gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre
    date: $day $month $year
    second: secondo, secondi
    minute: minuto, minuti
    hour: ora, ore
    day: giorno, giorni
    or: o, oppure
    title: Titolo
    note: Nota
    prohibitions: non *, mai *
    articles: il, lo, la, i, gli, le, l'
    contractions: >-
      di il = del, di lo = dello, di la = della, di i = dei, di gli = degli, di le = delle, di l' = dell', a il = al, a
      lo = allo, a la = alla, a i = ai, a gli = agli, a le = alle, a l' = all', da il = dal, da lo = dallo, da la =
      dalla, da i = dai, da gli = dagli, da le = dalle, da l' = dall', in il = nel, in lo = nello, in la = nella, in i =
      nei, in gli = negli, in le = nelle, in l' = nell', su il = sul, su lo = sullo, su la = sulla, su i = sui, su gli =
      sugli, su le = sulle, su l' = sull'
    agreement: il, lo; la, l'*a, l'*ione, l'*ice; i, gli; le
    not_keywords: dal, dai, quanto, quale
    blanks_now: ora
    blanks_carried: treno, carrello, movimento
    noise: >-
      il, lo, la, i, gli, le, l, un, uno, una, di, del, dello, della, dei, degli, delle, dell, a, al, allo, alla, ai,
      alle, all, da, dal, dalla, dall, in, nel, nella, nell, su, sul, sulla, sull, con, per, e, ed, è, o, si, che, come,
      cosa, ha, sono, viene, c, mi, più, ma, dopo, resta, rimane, devo, fare
    endings: >-
      azione, azioni, amento, amenti, ata, ate, ati, ato, ita, ite, iti, ito, uta, ute, uti, uto, are, ere, ire, ano,
      ono, he, hi, ia, ie, ii, io, a, e, i, o
    trouble: guasto, rotto, avaria, anomalia, difettoso, non funziona, non va, fuori uso, problema, bruciato, fulminato, danneggiato
    negation: non, senza, manca, mancanza, mancato, privo, perso, perdita, assente, incastrato, niente
    synonyms: >-
      spento, buio, nero, oscurato, non si accende, senza immagine; chiudere, chiude, chiusura, chiuso, abbassare,
      scendere, scende; aprire, apre, apertura, aperto; liberare, liberazione, sbloccare, cede, estrarre; annullare,
      cancellare, revocare, ritirare; a mano, manuale, manualmente; uscire, uscita, esce, partire, partenza; entrare,
      entrata, ingresso, arrivo, arrivare, ricevere; danneggiato, danno, urtato, abbattuto, investito; luce, lampada,
      lampadina, spia; occupato, non libero; libero, sgombro, vuoto, senza treno; auto, macchina, camion, furgone,
      veicolo stradale; manovrare, muovere, muove, girare, spostare, servire; scattato, saltato; sul posto, locale, in
      loco; suona, squilla; basso, scarso, poco; superare, superamento, oltrepassare; bloccato, incastrato, inceppato;
      caduto, cade, cadere
  site:
    not_certified: "Non certificato. Solo per studio: non usarlo mai su impianti reali."
    untranslated_page: Questa pagina non è stata tradotta.
    dark_mode: Passa al tema scuro
    light_mode: Passa al tema chiaro
    home: Trova una lista
    home_title: Dove ti trovi?
    what_do_you_see: Che cosa vedi?
    alarms: Suonerie e allarmi
    which_case: Qual è il caso?
    earlier_edition: Edizione precedente
    elsewhere: Sei altrove?
    no_such_page: Questa pagina non esiste.
    search_hint: Scrivi che cosa vedi, o che cosa devi fare
    search_found: "Risultati:"
    search_nothing: Nessun risultato. Prova con meno parole.
    search_failed: Non è stato possibile caricare la ricerca.
    issue: Emissione
    approved: "Approvazione:"
    in_force: In vigore dal
    original: Originale
    ready_offline: Pronto senza rete
    storing: Salvataggio in corso…
    not_stored: Non salvato per l'uso senza rete
    needs_https: L'uso senza rete richiede HTTPS
    new_issue: "Sul dispositivo c'è un aggiornamento: emissione"
    update_now: Usalo ora
    update_waits: Si potrà usarlo quando tutte le esecuzioni saranno chiuse.
    revision: Revisione
    page: Pagina
    of: di
    index_by_symptom: Indice per sintomo
    index_about: Le liste seguono nell'ordine dei numeri §, riportati accanto a ogni titolo e a ogni fase.
    not_on_these_sheets: "Non in questi fogli. Tenere a portata il prontuario di {plant} ({edition}) per:"
    routine: Che cosa devi fare?
    procedures: Procedure
    plants: Impianti
    documents: Documenti
    readings: Letture
    reading: Lettura
    glossary: Glossario
    manual: Manuale
    roles: Ruoli
    forms: Dispacci e annotazioni
    terms: Sigle in questa pagina
    edition: Edizione
    only_edition: edizione unica
    since: dal
    plant_index: Impianto
    plant_panel: Banco ed esercitazioni
    plant_rules: Regole
    plant_proof: Sicurezza
    plant_handbook: Prontuario
    schematic: Piano schematico
    table: Tabella delle condizioni
    further_conditions: Altre condizioni
    devices: Enti e dispositivi
    amendment: Che cosa cambia in questa edizione
    added: Aggiunto
    withdrawn: Soppresso
    changed: Modificato
    whole_plant: L'impianto nel suo insieme
    rule: Apparato
    duty: Obbligo
    design: Progetto
    requires: Condizioni
    bypass: escludibile
    after: dopo
    as_written: Com'è scritta
    borrowed: per analogia con
    rules_about: L'apparato impedisce; un obbligo vieta soltanto. Ogni regola è mostrata come si applica al singolo ente.
    reconstruction: "Ricostruzione: la fonte descrive l'apparato, ma non dà una procedura."
    you_see: Si osserva
    expect: Atteso
    await: "Attendere:"
    question: Che cosa si osserva?
    go_to: vai al punto
    end: Fine
    caution: Attenzione
    caution_mistake: Attenzione, è un errore
    timer: Attendere
    watch: Osservare per non più di
    within: Entro
    choose: Scegliere
    carry_out: Eseguire
    come_back: Poi tornare qui
    hand_over: Passare a
    cut_short: Interrotta
    if_cut_short: Se si è interrotta
    something_else: Altro
    otherwise: altro
    anything_else: Se qualcosa non è come indicato
    way_out: Fermarsi, non manovrare altro e avvisare il responsabile.
    what_was_seen: Che cosa si è visto, e chi è stato avvisato?
    called_only: Qui si arriva da altre procedure. Alla fine si torna a quella di provenienza.
    wrong_way: L'errore
    basis: Regole e fonti
    matters: Perché questo passo conta
    matters_about: "Se si viola questo solo obbligo, rispettando tutti gli altri:"
    new_fault: Se compare un nuovo guasto, cercarne la lista.
    not_proved: Non dimostrata
    checklist_proved: Nel modello, da ogni stato che presenta le condizioni iniziali, nessun passo viola un obbligo con non più di due guasti, e con un solo guasto c'è una risposta per tutto ciò che si trova, salvo i casi qui sotto.
    checklist_violated: La prova ha trovato una sequenza in cui questa lista è pericolosa, o non dà risposta. Non farvi affidamento.
    checklist_untried: Nessuna prova di questa lista è stata portata a termine.
    over_faults: Guasti nel modello
    left_to_way_out: Casi in cui ci si ferma e si avvisa
    left_always: Un secondo guasto, un guasto che scompare da sé, o un tempo che scade durante le operazioni.
    left_unseen: "Non coperto in alcun modo: ciò che è stato accertato cambia prima che si agisca."
    meanwhile: Durante le operazioni
    demonstrations: Come si comporta l'apparato
    tested: "Verificato: ogni scenario di questa pagina è stato eseguito e superato alla sua generazione."
    untested: Non verificata
    not_tested: "Non verificata: questa lista riporta solo le parole dell'autore. Nessuna prova o dimostrazione la sostiene."
    play: Mostra sul banco
    given: Premessa
    when: Quando
    then: Allora
    kind_A: Lo fa l'apparato
    kind_P: Spetta al personale
    kind_D: Requisito d'impianto
    kind_F: Dato di fatto
    document_about: Ogni clausola è riformulata con parole nostre. Il numero è il paragrafo del documento; la lettera è nostra.
    exercised: Messa alla prova da
    readings_about: Dove un documento tace o non è chiaro è stato necessario scegliere. Ogni scelta vale solo per le ragioni che la accompagnano.
    text_gives: Il testo dice
    assumed: Si assume
    because: Perché
    proof_about: Ogni proprietà è decisa su qualunque ordine di azioni, movimenti, temporizzatori e guasti modellati. La prova riguarda questo modello, non un impianto reale.
    unproved: Per queste regole non è stata eseguita la prova prima di generare il sito.
    properties: Proprietà
    scroll_hint: Scorri lo schema per vedere il resto
    like_it: Altre analoghe
    assumptions: Ipotesi
    regime_seals: A piombi integri, il personale può fare tutto ciò che l'apparato consente.
    regime_duties: A piombi tolti, il personale rispetta ogni obbligo.
    regime_timers: I temporizzatori avviati possono scadere in qualunque ordine. Accadono solo i guasti modellati.
    rests_on_duties: Solo se il personale rispetta gli obblighi
    proved: Dimostrata
    violated: Violata
    unknown: Non decisa
    finding: Rilievo
    finding_gap: Lacuna del documento
    finding_question: Questione aperta, che dipende dalla nostra lettura
    finding_note: Nota, su ciò che il documento prevede
    finding_pinned: La proprietà è dimostrata per ogni sequenza che non passa per questo caso.
    finding_caveat: "Il rilievo non è vincolato alla sua traccia, o la traccia viola altri obblighi: può esserci più di quanto dice."
    finding_exceeded: Il rilievo non copre la violazione che segue.
    finding_lapsed: La prova non trova più questo caso.
    checked: Che cosa è stato verificato
    checked_properties: "Proprietà: {all}. Dimostrate: {proved}; violate: {violated}; non decise: {unknown}. Enunciati da cui derivano, ripetuti per ogni ente: {records}. Dimostrate solo se il personale rispetta gli obblighi: {aided}."
    checked_nothing: Questo impianto non ha proprietà, perciò nulla è dimostrato sull'impianto in sé.
    checked_locked_out: Si può arrivare a uno stato dal quale nessuna operazione ammessa riporta al servizio normale.
    checked_ways_back: "Stati esaminati: {tried}. Da ciascuno, riparati i guasti, si può tornare al servizio normale. Ciò non dimostra nulla per gli altri stati."
    checked_duties: "Obblighi violati a turno: {searched} su {all}. Numero massimo di eventi per sequenza: {depth}. Obblighi per cui si è trovato un pericolo: {harmful}. Non trovarne non dimostra nulla. Quelli da assolvere entro la fine non sono esaminati."
    checked_cut_short: La ricerca è stata interrotta.
    checked_checklists: "Liste: {all}. Dimostrate: {proved}; violate: {violated}; non dimostrate: {unknown}."
    checked_finder: "Guasti singoli che si manifestano sul banco a riposo: {all}. Quelli che portano a una lista: {led}."
    checked_track: "L'impianto è stato giudicato sul piano dei binari, i cui pericoli dipendono solo dal terreno. Pericoli in punti in cui nessuna delle prove porta un movimento o un segnale aperto: {idle}."
    checked_off_track: "Fuori da quel piano, e quindi non coperti:"
    regime_drivers: Un movimento supera un segnale solo se è aperto, su autorizzazione, o se era già troppo vicino per fermarsi. Nulla entra sui binari se non da un segnale.
    checked_own_wiring: "Manca un piano dei binari indipendente: l'impianto è giudicato dai suoi stessi collegamenti, e un ente mal collegato può sfuggire."
    checked_own_table: La tabella è stata confrontata solo con sé stessa. Così non si vedono un deviatoio in posizione errata, una sezione mancante in un itinerario, o itinerari che si tagliano su un'intersezione.
    traces: Tracce della prova
    needs_scripts: Il banco richiede JavaScript. Le liste e le regole no.
    start: Avvia la lista
    start_again: Avvia una nuova esecuzione
    done: Fatto
    override: Deroga
    override_about: Perché si può proseguire senza?
    override_warning: I passi successivi presuppongono che questo sia riuscito. Se è andato storto, non proseguire.
    went_wrong: È andato storto
    rests_on_override: "Non eseguito come prescritto:"
    early_about: Il tempo non è trascorso. Proseguire ora è una deroga. Indica il motivo.
    time_is_up: Tempo trascorso
    waited: Attesi
    out_of: su
    read_back: da rileggere
    phase: Fase
    step: Passo
    progress: Avanzamento
    your_name: Il tuo nome, per la registrazione
    resume: Riprendi questa esecuzione
    reason: Motivo
    undo: Annulla l'ultimo passo
    finish: Concludi
    abandon: Interrompi qui
    close_reason: Indica perché si chiude con questo in sospeso
    close_anyway: Chiudi senza completare
    cancel: Indietro
    step_open: "Passo ancora aperto:"
    seal_broken: "Ancora spiombato:"
    unfinished: Questa lista non è conclusa.
    status_open: Non conclusa
    status_complete: Lista completata
    status_overridden: Conclusa con deroghe
    status_incomplete: Chiusa incompleta
    entry_done: Fatto
    entry_answered: Osservato
    entry_chosen: Scelto
    entry_overridden: In deroga
    entry_undone: Annullato
    entry_closed: Chiusura
    changed_since: La procedura è cambiata dopo l'avvio di questa esecuzione. La registrazione resta; chiudila e ricomincia.
    storage_failed: "La memoria del browser è piena o bloccata: l'esecuzione non sopravvive al ricaricamento. Esportala prima di uscire."
    unreadable_run: Un'esecuzione salvata non è leggibile da questa versione. È stata lasciata com'è.
    other_runs: Salvate su questo dispositivo per un'altra normativa o un altro impianto, su una pagina con lo stesso nome
    other_open_runs: In sospeso su questo dispositivo per un'altra normativa o un altro impianto
    unsigned_run: Questa esecuzione è stata salvata senza il nome della normativa. Prima di proseguire accertarsi che sia la propria.
    records: Registrazioni
    records_about: Le esecuzioni restano solo in questo browser. Cancellandone i dati si perdono, perciò stampa o esporta quelle che contano.
    records_need_scripts: Le registrazioni richiedono JavaScript.
    no_records: Su questo dispositivo non è stata eseguita nessuna lista.
    other_records: Salvate su questo dispositivo per un'altra normativa o un altro impianto
    all_runs: Tutte le esecuzioni
    show_record: La registrazione
    print_together: Stampa le selezionate
    export_together: Selezionate in
    run_by: Eseguita da
    no_name: Nome non indicato
    started: Inizio
    outcome: Esito
    not_entered: Scritto, ma non registrato
    signature: Firma
    date_and_time: Data e ora
    checked_by: Visto da
    not_saved: Non è stato possibile salvare la registrazione in
    earlier_runs: Esecuzioni precedenti
    open_runs: Liste lasciate in sospeso
    whole_checklist: La lista completa
    print: Stampa
    export: Esporta
    terminal_do: "[Invio] fatto, [x] altro, [o] deroga, [u] annulla, [q] interrompi"
    terminal_ask: Scrivi il numero; [x] altro, [u] annulla, [q] interrompi
    terminal_early: Il tempo non è trascorso. [Invio] attendi ancora, o indica perché prosegui prima
    terminal_end: "[Invio] concludi, [u] annulla"
    answer_needed: Serve una risposta. Ctrl+C lascia aperta la lista.
    mode_free: Manovra
    mode_play: Osserva
    mode_drill: Esercitati
    scenario: Scenario
    next_step: Passo successivo
    reset: Ripristina
    skip: Vai al prossimo temporizzatore
    wait_minute: Attendi 1 minuto
    clock: Orologio
    why: Perché?
    outside: Treni ed eventi
    faults: Guasti
    journal: Giornale
    on_the_ground: Sul piazzale
    routes: Itinerari
    desk: Banco
    refused: L'apparato lo impedisce
    held_back: Per ora non ha effetto
    not_met: Manca la condizione
    breach: Ciò viola l'obbligo di
    danger: Pericolo
    impossible: Ora non è possibile.
    owed: Resta da
    at_rest: Nulla è cambiato dall'inizio.
    oscillation: Le regole continuano ad annullarsi a vicenda.
    panel_hint: Aziona un comando, o tocca una lampada, un nome o il quadro per sapere perché.
    panel_exit: Per formare un itinerario da qui, tocca uno dei punti cerchiati.
    panel_close: Chiudi
    panel_role: Ruolo
    panel_everyone: Tutti i ruoli
    panel_places: Posti
    panel_world: Treni e guasti
    panel_errands: Ordini, accertamenti e manovre a mano
    panel_worked_from: Dipende da
    panel_acted: Regole intervenute
    panel_key_in: Introdurre
    panel_key_out: Estrarre
    panel_idle: Per ora qui non è possibile nulla.
    panel_whole: Quadro intero
    panel_ringing: suona una suoneria
    legend: Legenda del quadro
    legend_red: Rosso
    legend_green: Verde
    legend_yellow: Giallo
    legend_white: Bianco
    legend_flashing: Lampeggiante
    legend_dark: Spento
    legend_track_red: Binario a luce rossa
    legend_track_yellow: Binario a luce gialla
    legend_track_white: Binario a luce bianca
    legend_vehicle: Dove si trova davvero un veicolo
    legend_blades: Come sono disposti davvero gli aghi
    drill_choose: Scegli un'esercitazione
    drill_random: Una procedura a caso
    drill_cases: Casi
    drill_best: Miglior esito
    drill_again: Un'altra simile
    drill_list: Tutte
    drill_hint: Aiuto
    drill_wait: Attendi e osserva
    drill_stop: Esci
    drill_so_far: Finora
    drill_first: Fai la prima mossa.
    drill_wrong: Non è il passo successivo, quindi non è stato eseguito.
    drill_done: Esercitazione conclusa
    drill_hidden: Ciò che non vedevi
    drill_errors: Errori
    drill_hints: Aiuti
    drill_moves: Mosse
    drill_results: I tuoi risultati
    drill_unfinished: non conclusa
    drill_unsaved: "La memoria del browser è piena o bloccata: il risultato non viene conservato."
    drill_none: Qui non ci sono procedure su cui esercitarsi in questo ruolo.
    notice: Avviso di modifica
    no_change: Nessuna regola o procedura è cambiata.
    reread: Procedure da rileggere
    rules_added: Regole aggiunte
    rules_withdrawn: Regole soppresse
    rules_changed: Regole modificate
    other_changes: Altre modifiche
    whole_rulebook: Il regolamento nel suo insieme
    was: prima
    moved: Spostato
    likewise: Analogamente
    not_compared: "Non confrontato. Questi collegamenti escono dal repository, quindi git non ne conosce il contenuto di allora:"
    reworded: Cambia solo il testo.
    now_requires: Ora richiede
    no_longer_requires: Non richiede più
    step_withdrawn: il passo "{step}" non è più previsto
    now_fails: ora fallisce al passo "{step}"
    now_passes: prima falliva, ora riesce
    endings: Scenari che ora finiscono diversamente
