# The site's own words.
language: {en: English, it: Italiano}
not_certified:
  en: "Not certified. For study only: never use it to work real equipment."
  it: "Non certificato. Solo per studio: non usarlo mai su impianti reali."
untranslated_page: {en: This page has not been translated., it: Questa pagina non è stata tradotta.}
dark_mode: {en: Switch to dark, it: Passa al tema scuro}
light_mode: {en: Switch to light, it: Passa al tema chiaro}
home: {en: Find a checklist, it: Trova una lista}
home_title: {en: "Where are you?", it: "Dove ti trovi?"}
what_do_you_see: {en: "What do you see?", it: "Che cosa vedi?"}
alarms: {en: Bells and alarms, it: Suonerie e allarmi}
which_case: {en: "Which case is it?", it: "Qual è il caso?"}
earlier_edition: {en: Earlier edition, it: Edizione precedente}
elsewhere: {en: "Somewhere else?", it: "Sei altrove?"}
no_such_page: {en: There is no such page., it: Questa pagina non esiste.}
search_hint: {en: "Type what you see, or what you need to do", it: "Scrivi che cosa vedi, o che cosa devi fare"}
search_found: {en: "Found:", it: "Risultati:"}
search_nothing: {en: Nothing found. Try fewer words., it: Nessun risultato. Prova con meno parole.}
search_failed: {en: The search could not be loaded., it: Non è stato possibile caricare la ricerca.}
search_noise:
  en: a an the of to in on at is are was be has have it its and or for with from by as that this do does did will can how what when i we my up but still get show shows need there after
  it: il lo la i gli le l un uno una di del dello della dei degli delle dell a al allo alla ai alle all da dal dalla dall in nel nella nell su sul sulla sull con per e ed è o si che come cosa ha sono viene c mi più ma dopo resta rimane devo fare
# Everyday words only: the railway's are in the glossary. The first two groups say that something has gone wrong.
search_synonyms:
  en: >-
    failed, failure, fault, faulty, broken, defective, not working, out of order, dead, problem, blown, damaged;
    not, no, without, lost, loss, missing, stuck, jammed, never, cannot;
    dark, black, blank, unlit, extinguished, not lit, gone out, went out, no picture, no light; close, shut, lower, come down; release, free, unlock; cancel, withdraw, revoke, undo;
    by hand, hand, manual, manually; leave, depart, departure, exit, out of, leaving; arrive, arrival, enter, entry, into, receive, bring in;
    damaged, hit, struck, knocked, smashed, bent; dropped, fallen, fell; flash, blink; light, lamp, bulb; occupied, not clear;
    empty, clear, vacant, no train; car, lorry, truck, van, road vehicle; move, throw, swing, operate, work; tripped, popped, thrown out;
    locally, on site, on the spot, on the ground; put back, replace, restore, reset; ring, sound; low, short of, leak
  it: >-
    guasto, rotto, avaria, anomalia, difettoso, non funziona, non va, fuori uso, problema, bruciato, fulminato, danneggiato;
    non, senza, manca, mancanza, mancato, privo, perso, perdita, assente, incastrato, niente;
    spento, buio, nero, oscurato, non si accende, senza immagine; chiudere, chiude, chiusura, chiuso, abbassare, scendere, scende; aprire, apre, apertura, aperto;
    liberare, liberazione, sbloccare, cede, estrarre; annullare, cancellare, revocare, ritirare; a mano, manuale, manualmente;
    uscire, uscita, esce, partire, partenza; entrare, entrata, ingresso, arrivo, arrivare, ricevere; danneggiato, danno, urtato, abbattuto, investito;
    luce, lampada, lampadina, spia; occupato, non libero; libero, sgombro, vuoto, senza treno; auto, macchina, camion, furgone, veicolo stradale;
    manovrare, muovere, muove, girare, spostare, servire; scattato, saltato; sul posto, locale, in loco; suona, squilla; basso, scarso, poco;
    superare, superamento, oltrepassare; bloccato, incastrato, inceppato; caduto, cade, cadere
issue: {en: Issue, it: Emissione}
ready_offline: {en: Ready offline, it: Pronto senza rete}
storing: {en: "Saving for offline use…", it: "Salvataggio in corso…"}
not_stored: {en: Not saved for offline use, it: Non salvato per l'uso senza rete}
needs_https: {en: Offline use needs HTTPS, it: L'uso senza rete richiede HTTPS}
new_issue: {en: "An update is on this device: issue", it: "Sul dispositivo c'è un aggiornamento: emissione"}
update_now: {en: Use it now, it: Usalo ora}
update_waits:
  en: You can change to it once every run is closed.
  it: Si potrà usarlo quando tutte le esecuzioni saranno chiuse.
revision: {en: Revision, it: Revisione}
page: {en: Page, it: Pagina}
of: {en: of, it: di}
index_by_symptom: {en: Index by symptom, it: Indice per sintomo}
index_about:
  en: The checklists follow in the order of their § numbers, which stand beside every title and phase.
  it: Le liste seguono nell'ordine dei numeri §, riportati accanto a ogni titolo e a ogni fase.
not_on_these_sheets:
  en: "Not on these sheets. Have the handbook of {plant} ({edition}) at hand for:"
  it: "Non in questi fogli. Tenere a portata il prontuario di {plant} ({edition}) per:"
routine: {en: "What do you need to do?", it: "Che cosa devi fare?"}
procedures: {en: Procedures, it: Procedure}
plants: {en: Plants, it: Impianti}
documents: {en: Documents, it: Documenti}
readings: {en: Readings, it: Letture}
reading: {en: Reading, it: Lettura}
glossary: {en: Glossary, it: Glossario}
manual: {en: Manual, it: Manuale}
roles: {en: Roles, it: Ruoli}
forms: {en: Dispatches and entries, it: Dispacci e annotazioni}
terms: {en: Abbreviations on this page, it: Sigle in questa pagina}
edition: {en: Edition, it: Edizione}
only_edition: {en: Single edition, it: Edizione unica}
since: {en: since, it: dal}
plant_index: {en: Plant, it: Impianto}
plant_panel: {en: Panel and drills, it: Banco ed esercitazioni}
plant_rules: {en: Rules, it: Regole}
plant_proof: {en: Safety, it: Sicurezza}
plant_handbook: {en: Handbook, it: Prontuario}
schematic: {en: Schematic, it: Piano schematico}
table: {en: Table of conditions, it: Tabella delle condizioni}
further_conditions: {en: Further conditions, it: Altre condizioni}
devices: {en: Equipment, it: Enti e dispositivi}
amendment: {en: What this edition changed, it: Che cosa cambia in questa edizione}
added: {en: Added, it: Aggiunto}
withdrawn: {en: Withdrawn, it: Soppresso}
changed: {en: Changed, it: Modificato}
whole_plant: {en: The plant as a whole, it: L'impianto nel suo insieme}
rule: {en: Apparatus, it: Apparato}
duty: {en: Duty, it: Obbligo}
design: {en: Design, it: Progetto}
requires: {en: Requires that, it: Condizioni}
bypass: {en: can be bypassed, it: escludibile}
after: {en: after, it: dopo}
as_written: {en: As written, it: Com'è scritta}
borrowed: {en: by analogy with, it: per analogia con}
rules_about:
  en: The apparatus refuses; a duty only forbids. Each rule is shown as it applies to one device.
  it: L'apparato impedisce; un obbligo vieta soltanto. Ogni regola è mostrata come si applica al singolo ente.
reconstruction:
  en: "Reconstruction: the source describes the apparatus, but gives no procedure."
  it: "Ricostruzione: la fonte descrive l'apparato, ma non dà una procedura."
you_see: {en: You see, it: Si osserva}
expect: {en: Expect, it: Atteso}
await: {en: Wait until, it: "Attendere:"}
question: {en: "Which do you see?", it: "Che cosa si osserva?"}
go_to: {en: go to, it: vai al}
end: {en: End, it: Fine}
caution: {en: Caution, it: Attenzione}
caution_mistake: {en: "Caution, a mistake", it: "Attenzione, è un errore"}
timer: {en: Wait, it: Attendere}
watch: {en: Watch for up to, it: Osservare per non più di}
within: {en: Within, it: Entro}
choose: {en: Choose, it: Scegliere}
carry_out: {en: Carry out, it: Eseguire}
come_back: {en: Then come back here, it: Poi tornare qui}
hand_over: {en: Change to, it: Passare a}
cut_short: {en: Cut short, it: Interrotta}
if_cut_short: {en: If it was cut short, it: Se si è interrotta}
something_else: {en: Something else, it: Altro}
anything_else: {en: If anything is not as stated, it: Se qualcosa non è come indicato}
way_out:
  en: Stop, move nothing more, and tell the person in charge.
  it: Fermarsi, non manovrare altro e avvisare il responsabile.
what_was_seen: {en: "What did you see, and whom did you tell?", it: "Che cosa si è visto, e chi è stato avvisato?"}
called_only:
  en: Other procedures lead here. At its end, go back to the one that you came from.
  it: Qui si arriva da altre procedure. Alla fine si torna a quella di provenienza.
wrong_way: {en: The wrong way, it: L'errore}
basis: {en: Rules and sources, it: Regole e fonti}
matters: {en: Why this step matters, it: Perché questo passo conta}
matters_about:
  en: "If this one duty is broken, and all others are kept:"
  it: "Se si viola questo solo obbligo, rispettando tutti gli altri:"
gap_branch:
  en: "Other faults look the same at first, and part from this checklist here:"
  it: "Altri guasti all'inizio appaiono uguali, e qui si discostano dalla lista:"
gap_hazard:
  en: "With this look-alike fault, the step is dangerous:"
  it: "Con questo guasto dall'aspetto simile, il passo è pericoloso:"
demonstrations: {en: How the apparatus behaves, it: Come si comporta l'apparato}
tested:
  en: "Tested: every scenario of this page ran and passed when it was built."
  it: "Verificato: ogni scenario di questa pagina è stato eseguito e superato alla sua generazione."
untested: {en: Not tested, it: Non verificata}
not_tested:
  en: "Not tested: this checklist is only its author's words. No test or proof stands behind it."
  it: "Non verificata: questa lista riporta solo le parole dell'autore. Nessuna prova o dimostrazione la sostiene."
play: {en: Play on the panel, it: Mostra sul banco}
given: {en: Given, it: Premessa}
when: {en: When, it: Quando}
then: {en: Then, it: Allora}
kind_A: {en: The apparatus does it, it: Lo fa l'apparato}
kind_P: {en: Staff must do it, it: Spetta al personale}
kind_D: {en: A plant must be built so, it: Requisito d'impianto}
kind_F: {en: Fact, it: Dato di fatto}
document_about:
  en: Each clause is restated in our own words. The number is the document's section; the letter is ours.
  it: Ogni clausola è riformulata con parole nostre. Il numero è il paragrafo del documento; la lettera è nostra.
exercised: {en: Exercised by, it: Messa alla prova da}
readings_about:
  en: "Where a document is silent or unclear, a choice had to be made. None is railway practice on any authority but its own reasons."
  it: Dove un documento tace o non è chiaro è stato necessario scegliere. Ogni scelta vale solo per le ragioni che la accompagnano.
text_gives: {en: The text gives, it: Il testo dice}
assumed: {en: Assumed, it: Si assume}
because: {en: Because, it: Perché}
proof_about:
  en: "Each property is decided over every order of actions, train moves, timers and modelled faults. It is a proof about this model, not about any real installation."
  it: "Ogni proprietà è decisa su qualunque ordine di azioni, movimenti, temporizzatori e guasti modellati. La prova riguarda questo modello, non un impianto reale."
unproved:
  en: No proof was run for these rules before this site was built.
  it: Per queste regole non è stata eseguita la prova prima di generare il sito.
properties: {en: Properties, it: Proprietà}
scroll_hint: {en: Swipe the diagram to see the rest, it: Scorri lo schema per vedere il resto}
like_it: {en: Others like it, it: Altre analoghe}
assumptions: {en: Assumptions, it: Ipotesi}
regime_seals:
  en: "With seals intact, staff may do anything that the apparatus allows."
  it: "A piombi integri, il personale può fare tutto ciò che l'apparato consente."
regime_duties:
  en: "With seals broken, staff keep every duty."
  it: "A piombi tolti, il personale rispetta ogni obbligo."
regime_timers:
  en: Running timers may run out in any order. Only the modelled faults occur.
  it: I temporizzatori avviati possono scadere in qualunque ordine. Accadono solo i guasti modellati.
rests_on_duties: {en: Only if staff keep their duties, it: Solo se il personale rispetta gli obblighi}
proved: {en: Proved, it: Dimostrata}
violated: {en: Violated, it: Violata}
unknown: {en: Unknown, it: Non decisa}
finding: {en: Finding, it: Rilievo}
finding_gap: {en: Gap in the document, it: Lacuna del documento}
finding_question: {en: "Open question, which rests on our reading", it: "Questione aperta, che dipende dalla nostra lettura"}
finding_note: {en: "Note, on what the document intends", it: "Nota, su ciò che il documento prevede"}
finding_pinned:
  en: The property is proved for every run that does not go through this hole.
  it: La proprietà è dimostrata per ogni sequenza che non passa per questo caso.
finding_caveat:
  en: "This finding is not pinned to its own trace, or that trace breaks other duties: there may be more than it says."
  it: "Il rilievo non è vincolato alla sua traccia, o la traccia viola altri obblighi: può esserci più di quanto dice."
finding_exceeded:
  en: The finding does not cover the violation below.
  it: Il rilievo non copre la violazione che segue.
finding_lapsed:
  en: The proof finds no such hole any more.
  it: La prova non trova più questo caso.
checked: {en: What was checked, it: Che cosa è stato verificato}
checked_properties:
  en: "Properties: {proved} proved, {violated} violated and {unknown} unknown, out of {all}. Property records behind them, repeated over the devices: {records}. Proved only for staff who keep their duties: {aided}."
  it: "Proprietà: {proved} dimostrate, {violated} violate e {unknown} non decise, su {all}. Enunciati da cui derivano, ripetuti per ogni ente: {records}. Dimostrate solo se il personale rispetta gli obblighi: {aided}."
checked_nothing:
  en: This plant has no property, so nothing is proved about it.
  it: Questo impianto non ha proprietà, perciò nulla è dimostrato.
checked_duties:
  en: "Duties: {searched} of {all} were broken in turn, in runs of up to {depth} events, and a hazard was found for {harmful}. Finding none proves nothing. Duties that are due by the end are not searched."
  it: "Obblighi: {searched} su {all} sono stati violati a turno, in sequenze fino a {depth} eventi, e per {harmful} si è trovato un pericolo. Non trovarne non dimostra nulla. Quelli da assolvere entro la fine non sono esaminati."
checked_cut_short: {en: That search was cut short., it: La ricerca è stata interrotta.}
checked_checklists:
  en: "Look-alike faults: {tried} of {all} checklists were tried, in {pairs} pairs of checklist and fault, and {gaps} had no safe answer. Skipped: {no_fault} that open with no fault, {no_sign} whose fault shows no sign before the first action, and {no_look_alike} whose fault resembles no other."
  it: "Guasti con gli stessi sintomi: provate {tried} liste su {all}, in {pairs} coppie di lista e guasto, di cui {gaps} senza risposta sicura. Escluse: {no_fault} che non iniziano con un guasto, {no_sign} il cui guasto non si manifesta prima della prima azione, {no_look_alike} il cui guasto non somiglia ad altri."
checked_track:
  en: "It was judged by its track, whose hazards read only the ground. Of those, {idle} lie where no run that was tried brings a movement or a clear signal."
  it: "L'impianto è stato giudicato sul piano dei binari, i cui pericoli dipendono solo dal terreno. Di questi, {idle} riguardano punti in cui nessuna delle prove porta un movimento o un segnale aperto."
checked_off_track: {en: "Beyond that track, and so outside its hazards:", it: "Fuori da quel piano, e quindi non coperti:"}
regime_drivers:
  en: A movement passes a signal only if it is clear, on an authority, or if it was already too close to stop. Nothing comes onto the track except past a signal.
  it: Un movimento supera un segnale solo se è aperto, su autorizzazione, o se era già troppo vicino per fermarsi. Nulla entra sui binari se non da un segnale.
checked_own_wiring:
  en: "This plant has no independent track: it is judged by its own wiring, so a miswired device may pass."
  it: "Manca un piano dei binari indipendente: l'impianto è giudicato dai suoi stessi collegamenti, e un ente mal collegato può sfuggire."
checked_own_table:
  en: Its table was judged only against itself. That cannot see a wrong lie of points, a section missing from a route, or routes that cross on a diamond.
  it: La tabella è stata confrontata solo con sé stessa. Così non si vedono un deviatoio in posizione errata, una sezione mancante in un itinerario, o itinerari che si tagliano su un'intersezione.
traces: {en: Traces from the proof, it: Tracce della prova}
needs_scripts:
  en: The panel needs JavaScript. The checklists and rules do not.
  it: Il banco richiede JavaScript. Le liste e le regole no.
start: {en: Start the checklist, it: Avvia la lista}
start_again: {en: Start a new run, it: Avvia una nuova esecuzione}
done: {en: Done, it: Fatto}
override: {en: Override, it: Deroga}
override_about:
  en: Why is it safe to go on without it?
  it: Perché si può proseguire senza?
override_warning:
  en: The steps that follow take this one to have gone as written. If it went wrong, do not go on.
  it: I passi successivi presuppongono che questo sia riuscito. Se è andato storto, non proseguire.
went_wrong: {en: It went wrong, it: È andato storto}
rests_on_override: {en: "Not done as written:", it: "Non eseguito come prescritto:"}
early_about:
  en: The time has not run. Going on now is an override. Say why.
  it: Il tempo non è trascorso. Proseguire ora è una deroga. Indica il motivo.
time_is_up: {en: The time has run, it: Tempo trascorso}
waited: {en: Waited, it: Attesi}
out_of: {en: of, it: su}
read_back: {en: read back, it: da rileggere}
# The ids of a form's blanks that start with the time, and of those that start as they were last typed.
blanks_now: {en: time, it: ora}
blanks_carried: {en: train trolley movement, it: treno carrello movimento}
phase: {en: Phase, it: Fase}
step: {en: Step, it: Passo}
progress: {en: Progress, it: Avanzamento}
your_name: {en: "Your name, for the record", it: "Il tuo nome, per la registrazione"}
resume: {en: Go on with this run, it: Riprendi questa esecuzione}
reason: {en: Reason, it: Motivo}
undo: {en: Undo last step, it: Annulla l'ultimo passo}
finish: {en: Finish, it: Concludi}
abandon: {en: Stop here, it: Interrompi qui}
close_reason:
  en: Say why the run is closed with this still open
  it: Indica perché si chiude con questo in sospeso
close_anyway: {en: Close it unfinished, it: Chiudi senza completare}
cancel: {en: Back, it: Indietro}
step_open: {en: "Step still open:", it: "Passo ancora aperto:"}
seal_broken: {en: "Seal still broken:", it: "Ancora spiombato:"}
unfinished: {en: This checklist is not finished., it: Questa lista non è conclusa.}
status_open: {en: Not finished, it: Non conclusa}
status_complete: {en: Checklist complete, it: Lista completata}
status_overridden: {en: Finished with overrides, it: Conclusa con deroghe}
status_incomplete: {en: Closed unfinished, it: Chiusa incompleta}
entry_done: {en: Done, it: Fatto}
entry_answered: {en: Seen, it: Osservato}
entry_chosen: {en: Chosen, it: Scelto}
entry_overridden: {en: Overridden, it: In deroga}
entry_undone: {en: Undone, it: Annullato}
entry_closed: {en: Closed, it: Chiusura}
changed_since:
  en: The procedure has changed since this run began. Its record is kept; close it and start again.
  it: La procedura è cambiata dopo l'avvio di questa esecuzione. La registrazione resta; chiudila e ricomincia.
storage_failed:
  en: "This browser's storage is full or blocked, so the run will not survive a reload. Export it before you leave."
  it: "La memoria del browser è piena o bloccata: l'esecuzione non sopravvive al ricaricamento. Esportala prima di uscire."
unreadable_run:
  en: A saved run cannot be read by this version. It has been left as it is.
  it: Un'esecuzione salvata non è leggibile da questa versione. È stata lasciata com'è.
other_runs:
  en: "Saved on this device for another rulebook or plant, at a page of the same name"
  it: "Salvate su questo dispositivo per un'altra normativa o un altro impianto, su una pagina con lo stesso nome"
other_open_runs:
  en: Left unfinished on this device for another rulebook or plant
  it: In sospeso su questo dispositivo per un'altra normativa o un altro impianto
unsigned_run:
  en: This run was saved without the name of its rulebook. Make sure that it is yours before you go on.
  it: Questa esecuzione è stata salvata senza il nome della normativa. Prima di proseguire accertarsi che sia la propria.
records: {en: Records, it: Registrazioni}
records_about:
  en: Runs are kept in this browser only. Clearing its data deletes them, so print or export what matters.
  it: Le esecuzioni restano solo in questo browser. Cancellandone i dati si perdono, perciò stampa o esporta quelle che contano.
records_need_scripts: {en: Records need JavaScript., it: Le registrazioni richiedono JavaScript.}
no_records: {en: No checklist has been run on this device., it: Su questo dispositivo non è stata eseguita nessuna lista.}
other_records:
  en: Saved on this device for another rulebook or plant
  it: Salvate su questo dispositivo per un'altra normativa o un altro impianto
all_runs: {en: All runs, it: Tutte le esecuzioni}
show_record: {en: The record, it: La registrazione}
print_together: {en: Print the ticked runs, it: Stampa le selezionate}
export_together: {en: Ticked runs as, it: Selezionate in}
run_by: {en: Run by, it: Eseguita da}
no_name: {en: No name was given, it: Nome non indicato}
started: {en: Started, it: Inizio}
outcome: {en: Outcome, it: Esito}
not_entered: {en: "Typed, but not entered", it: "Scritto, ma non registrato"}
signature: {en: Signature, it: Firma}
date_and_time: {en: Date and time, it: Data e ora}
checked_by: {en: Checked by, it: Visto da}
not_saved: {en: The record could not be saved in, it: Non è stato possibile salvare la registrazione in}
earlier_runs: {en: Earlier runs, it: Esecuzioni precedenti}
open_runs: {en: Checklists left unfinished, it: Liste lasciate in sospeso}
whole_checklist: {en: The whole checklist, it: La lista completa}
print: {en: Print, it: Stampa}
export: {en: Export, it: Esporta}
terminal_do:
  en: "[Enter] done, [x] something else, [o] override, [u] undo, [q] stop"
  it: "[Invio] fatto, [x] altro, [o] deroga, [u] annulla, [q] interrompi"
terminal_ask: {en: "Type its number; [x] something else, [u] undo, [q] stop", it: "Scrivi il numero; [x] altro, [u] annulla, [q] interrompi"}
terminal_early:
  en: "The time has not run. [Enter] wait on, or say why you go on early"
  it: "Il tempo non è trascorso. [Invio] attendi ancora, o indica perché prosegui prima"
terminal_end: {en: "[Enter] finish, [u] undo", it: "[Invio] concludi, [u] annulla"}
mode_free: {en: Work, it: Manovra}
mode_play: {en: Watch, it: Osserva}
mode_drill: {en: Drill, it: Esercitati}
scenario: {en: Scenario, it: Scenario}
next_step: {en: Next step, it: Passo successivo}
reset: {en: Reset, it: Ripristina}
skip: {en: Skip to the next timer, it: Vai al prossimo temporizzatore}
wait_minute: {en: Wait 1 minute, it: Attendi 1 minuto}
clock: {en: Clock, it: Orologio}
why: {en: "Why?", it: "Perché?"}
outside: {en: Trains and events, it: Treni ed eventi}
faults: {en: Faults, it: Guasti}
journal: {en: Journal, it: Giornale}
on_the_ground: {en: On the ground, it: Sul piazzale}
routes: {en: Routes, it: Itinerari}
desk: {en: Desk, it: Banco}
refused: {en: The apparatus refuses, it: L'apparato lo impedisce}
held_back: {en: Nothing follows yet, it: Per ora non ha effetto}
not_met: {en: Not met, it: Manca la condizione}
breach: {en: This breaks the duty to, it: Ciò viola l'obbligo di}
danger: {en: Danger, it: Pericolo}
impossible: {en: That cannot be done now., it: Ora non è possibile.}
owed: {en: It remains to, it: Resta da}
at_rest: {en: Nothing has moved it since the start., it: Nulla è cambiato dall'inizio.}
oscillation: {en: The rules keep undoing one another., it: Le regole continuano ad annullarsi a vicenda.}
panel_hint:
  en: Work a control, or tap a lamp, a name or the diagram to ask why.
  it: Aziona un comando, o tocca una lampada, un nome o il quadro per sapere perché.
panel_close: {en: Close, it: Chiudi}
panel_role: {en: Role, it: Ruolo}
panel_everyone: {en: Every role, it: Tutti i ruoli}
panel_places: {en: Places, it: Posti}
panel_world: {en: Trains and faults, it: Treni e guasti}
panel_errands: {en: "Orders, checks and work by hand", it: "Ordini, accertamenti e manovre a mano"}
panel_worked_from: {en: Depends on, it: Dipende da}
panel_acted: {en: Rules that acted, it: Regole intervenute}
panel_key_in: {en: Insert, it: Introdurre}
panel_key_out: {en: Withdraw, it: Estrarre}
panel_idle: {en: Nothing is possible here just now., it: Per ora qui non è possibile nulla.}
panel_whole: {en: Whole diagram, it: Quadro intero}
panel_ringing: {en: a bell is ringing, it: suona una suoneria}
legend: {en: Key to the diagram, it: Legenda del quadro}
legend_red: {en: Red, it: Rosso}
legend_green: {en: Green, it: Verde}
legend_yellow: {en: Yellow, it: Giallo}
legend_white: {en: White, it: Bianco}
legend_flashing: {en: Flashing, it: Lampeggiante}
legend_dark: {en: Dark, it: Spento}
legend_track_red: {en: Track lit red, it: Binario a luce rossa}
legend_track_yellow: {en: Track lit yellow, it: Binario a luce gialla}
legend_track_white: {en: Track lit white, it: Binario a luce bianca}
legend_vehicle: {en: Where a vehicle truly is, it: Dove si trova davvero un veicolo}
legend_blades: {en: How the blades truly lie, it: Come sono disposti davvero gli aghi}
drill_choose: {en: Choose a drill, it: Scegli un'esercitazione}
drill_random: {en: Any procedure at random, it: Una procedura a caso}
drill_cases: {en: Cases, it: Casi}
drill_best: {en: Best, it: Miglior esito}
drill_again: {en: Another like it, it: Un'altra simile}
drill_list: {en: All drills, it: Tutte}
drill_hint: {en: Hint, it: Aiuto}
drill_wait: {en: Wait and watch, it: Attendi e osserva}
drill_stop: {en: Stop, it: Esci}
drill_so_far: {en: So far, it: Finora}
drill_first: {en: Make the first move., it: Fai la prima mossa.}
drill_wrong:
  en: "That is not the next step, so it was not carried out."
  it: "Non è il passo successivo, quindi non è stato eseguito."
drill_done: {en: Drill complete, it: Esercitazione conclusa}
drill_hidden: {en: Hidden from you, it: Ciò che non vedevi}
drill_errors: {en: Mistakes, it: Errori}
drill_hints: {en: Hints, it: Aiuti}
drill_moves: {en: Moves, it: Mosse}
drill_results: {en: Your results, it: I tuoi risultati}
drill_unfinished: {en: not finished, it: non conclusa}
drill_unsaved:
  en: This browser's storage is full or blocked, so the result is not kept.
  it: "La memoria del browser è piena o bloccata: il risultato non viene conservato."
drill_none:
  en: There is no procedure to drill here for this role.
  it: Qui non ci sono procedure su cui esercitarsi in questo ruolo.
notice: {en: Amendment notice, it: Avviso di modifica}
no_change: {en: No rule or procedure has changed., it: Nessuna regola o procedura è cambiata.}
reread: {en: Procedures to read again, it: Procedure da rileggere}
rules_added: {en: Rules added, it: Regole aggiunte}
rules_withdrawn: {en: Rules withdrawn, it: Regole soppresse}
rules_changed: {en: Rules changed, it: Regole modificate}
other_changes: {en: Other changes, it: Altre modifiche}
whole_rulebook: {en: The rulebook as a whole, it: Il regolamento nel suo insieme}
was: {en: was, it: prima}
moved: {en: Moved, it: Spostato}
likewise: {en: Likewise, it: Analogamente}
not_compared:
  en: "Not compared. These links lead out of the repository, so git does not know what they held:"
  it: "Non confrontato. Questi collegamenti escono dal repository, quindi git non ne conosce il contenuto di allora:"
reworded: {en: Wording only., it: Cambia solo il testo.}
now_requires: {en: Now requires, it: Ora richiede}
no_longer_requires: {en: No longer requires, it: Non richiede più}
endings: {en: Scenarios that now end differently, it: Scenari che ora finiscono diversamente}
answer_needed:
  en: An answer is needed. Ctrl+C leaves the run open.
  it: Serve una risposta. Ctrl+C lascia aperta la lista.
