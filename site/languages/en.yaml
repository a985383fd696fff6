# Every entry starts here. `bivio language` gives authors these comments, with the English, in a file to fill in.
format: 1
language:
  code: en
  name: English
  steps:
    # How a scenario names its plant. A date can be given in two ways; the last step takes a table of plants.
    plant_edition: $plant $edition
    plant_unnamed: in edition $id
    plant_every: $plant in every edition
    plant_onward: $plant $edition and later
    plant_date: $plant on $date
    plant_day: $plant on $date
    plants: each of these plants
    # Time and the journal. $time is a length of time.
    wait: $time pass
    wait_one: $time passes
    prescribed_wait: staff wait $time
    expire: timer $x runs out
    journal: the journal holds "$x"
    # Verdicts. $x is a condition, a duty or a hazard, as the rules word it.
    verdict_allowed: the apparatus allows it
    verdict_refused: the apparatus refuses
    verdict_refused_for: the apparatus refuses unless $x
    verdict_impossible: that cannot happen
    verdict_breach: this breaks the duty to $x
    verdict_omission: stopping here breaks the duty to $x
    verdict_outstanding: it remains to $x
    verdict_left: it falls to the caller to $x
    verdict_hazard: the danger is that $x
    verdict_design_met: the plant meets the design rule that $x
    verdict_design_broken: the plant breaks the design rule that $x
    # The way through a procedure. $x is a title, or the values of a choice.
    flow_choose: staff choose $x
    flow_applies: this applies where <$column> is $x
    flow_reached: staff have reached "$x"
    flow_go_on: staff go on to "$x"
    flow_go_back: staff go back to "$x"
    flow_call: staff carry out "$x"
    flow_hand_over: staff hand over to "$x"
    flow_complete: the procedure is complete
    flow_cut_short: the procedure is cut short
    flow_ended: it was cut short as "$x"
    # What a reading may list under "meanwhile".
    meanwhile_staff: other staff act
    meanwhile_movements: other movements take place
    meanwhile_changes: what staff have checked changes unseen
    # Not steps, but how a checklist gives them: its last item, the lead of a choice's value, and a refusal.
    plain_end: The procedure is complete
    for: for
    apparatus: apparatus
    allows: allows it
    refuses: refuses
  grammar:
    # Lists take commas. Dates:
    months: January, February, March, April, May, June, July, August, September, October, November, December
    date: $day $month $year
    # Lengths of time: the singular, the plural, and any other forms that authors may type.
    second: second, seconds, s
    minute: minute, minutes, min
    hour: hour, hours, h
    day: day, days
    # What stands between the values of a choice.
    or: or
    # What starts a translation in a feature, as in "Title (it):".
    title: Title
    note: Note
    # All that follows may be left empty. How the title of a caution reads, where * is any words:
    prohibitions: do not *, don't *, never *
    # Left off a name on a checklist.
    articles: the, a, an
    # A word before a $name and the name's first word, and what the two become: de le = du, de les = des
    contractions:
    # For endings that agree with a device, as in allum$(é|ée): the first words of the names that take each, as le; la
    agreement:
    # Words that may start a description, and are no slip for the Gherkin keyword that they resemble.
    not_keywords: the, they, there, an, a, what
    # The ids of a form's blanks that start with the time, and of those that start as they were last typed.
    blanks_now: time
    blanks_carried: train, trolley, movement
    # The search passes over these words, and these endings.
    noise: >-
      a, an, the, of, to, in, on, at, is, are, was, be, has, have, it, its, and, or, for, with, from, by, as, that,
      this, do, does, did, will, can, how, what, when, i, we, my, up, but, still, get, show, shows, need, there, after
    endings: ure, ing, ings, ion, ions, al, ally, ly, ed, es, e, s
    # It takes each of these two lists for one word, which says that something has gone wrong.
    trouble: failed, failure, fault, faulty, broken, defective, not working, out of order, dead, problem, blown, damaged
    negation: not, no, without, lost, loss, missing, stuck, jammed, never, cannot
    # Likewise each group here, with semicolons between. Everyday words only: the railway's are in the glossary.
    synonyms: >-
      dark, black, blank, unlit, extinguished, not lit, gone out, went out, no picture, no light; close, shut, lower,
      come down; release, free, unlock; cancel, withdraw, revoke, undo; by hand, hand, manual, manually; leave, depart,
      departure, exit, out of, leaving; arrive, arrival, enter, entry, into, receive, bring in; damaged, hit, struck,
      knocked, smashed, bent; dropped, fallen, fell; flash, blink; light, lamp, bulb; occupied, not clear; empty, clear,
      vacant, no train; car, lorry, truck, van, road vehicle; move, throw, swing, operate, work; tripped, popped, thrown
      out; locally, on site, on the spot, on the ground; put back, replace, restore, reset; ring, sound; low, short of,
      leak
  site:
    # Every page, the finder and the search.
    not_certified: "Not certified. For study only: never use it to work real equipment."
    untranslated_page: This page has not been translated.
    dark_mode: Switch to dark
    light_mode: Switch to light
    home: Find a checklist
    home_title: Where are you?
    what_do_you_see: What do you see?
    alarms: Bells and alarms
    which_case: Which case is it?
    earlier_edition: Earlier edition
    elsewhere: Somewhere else?
    no_such_page: There is no such page.
    search_hint: Type what you see, or what you need to do
    search_found: "Found:"
    search_nothing: Nothing found. Try fewer words.
    search_failed: The search could not be loaded.
    # Offline use and paper.
    issue: Issue
    approved: "Approved:"
    in_force: In force from
    original: Original
    ready_offline: Ready offline
    storing: Saving for offline use…
    not_stored: Not saved for offline use
    needs_https: Offline use needs HTTPS
    new_issue: "An update is on this device: issue"
    update_now: Use it now
    update_waits: You can change to it once every run is closed.
    revision: Revision
    page: Page
    of: of
    index_by_symptom: Index by symptom
    index_about: The checklists follow in the order of their § numbers, which stand beside every title and phase.
    not_on_these_sheets: "Not on these sheets. Have the handbook of {plant} ({edition}) at hand for:"
    routine: What do you need to do?
    # Menus, plants and rules.
    procedures: Procedures
    plants: Plants
    documents: Documents
    readings: Readings
    reading: Reading
    glossary: Glossary
    manual: Manual
    roles: Roles
    forms: Dispatches and entries
    terms: Abbreviations on this page
    edition: Edition
    only_edition: single edition
    since: since
    plant_index: Plant
    plant_panel: Panel and drills
    plant_rules: Rules
    plant_proof: Safety
    plant_handbook: Handbook
    schematic: Schematic
    table: Table of conditions
    further_conditions: Further conditions
    devices: Equipment
    amendment: What this edition changed
    added: Added
    withdrawn: Withdrawn
    changed: Changed
    whole_plant: The plant as a whole
    rule: Apparatus
    duty: Duty
    design: Design
    requires: Requires that
    bypass: can be bypassed
    after: after
    as_written: As written
    borrowed: by analogy with
    rules_about: The apparatus refuses; a duty only forbids. Each rule is shown as it applies to one device.
    # Checklists.
    reconstruction: "Reconstruction: the source describes the apparatus, but gives no procedure."
    you_see: You see
    expect: Expect
    await: Wait until
    question: Which do you see?
    go_to: go to
    end: End
    caution: Caution
    caution_mistake: Caution, a mistake
    timer: Wait
    watch: Watch for up to
    within: Within
    choose: Choose
    carry_out: Carry out
    come_back: Then come back here
    hand_over: Change to
    cut_short: Cut short
    if_cut_short: If it was cut short
    something_else: Something else
    otherwise: something else
    anything_else: If anything is not as stated
    way_out: Stop, move nothing more, and tell the person in charge.
    what_was_seen: What did you see, and whom did you tell?
    called_only: Other procedures lead here. At its end, go back to the one that you came from.
    wrong_way: The wrong way
    basis: Rules and sources
    matters: Why this step matters
    matters_about: "If this one duty is broken, and all others are kept:"
    new_fault: If a new fault shows, find its checklist.
    not_proved: Not proved
    checklist_proved: In the model, from every state that shows its opening, no step breaks a duty with up to two faults, and with one fault it has an answer to whatever you find, apart from the cases below.
    checklist_violated: The proof found a run in which this checklist is unsafe, or has no answer. Do not rely on it.
    checklist_untried: No proof of this checklist has been finished.
    over_faults: Faults in the model
    left_to_way_out: Left to "stop and report"
    left_always: A second fault, a fault that clears by itself, or a time that runs out while you work.
    left_unseen: "Not covered at all: something that you have checked changes before you act on it."
    meanwhile: During the run
    demonstrations: How the apparatus behaves
    tested: "Tested: every scenario of this page ran and passed when it was built."
    untested: Not tested
    not_tested: "Not tested: this checklist is only its author's words. No test or proof stands behind it."
    play: Play on the panel
    given: Given
    when: When
    then: Then
    # Documents and readings.
    kind_A: The apparatus does it
    kind_P: Staff must do it
    kind_D: A plant must be built so
    kind_F: Fact
    document_about: Each clause is restated in our own words. The number is the document's section; the letter is ours.
    exercised: Exercised by
    readings_about: Where a document is silent or unclear, a choice had to be made. None is railway practice on any authority but its own reasons.
    text_gives: The text gives
    assumed: Assumed
    because: Because
    # The proof. Keep each {name} as it is. A count may be 1, so put it after its label, where no word agrees with it.
    proof_about: Each property is decided over every order of actions, train moves, timers and modelled faults. It is a proof about this model, not about any real installation.
    unproved: No proof was run for these rules before this site was built.
    properties: Properties
    scroll_hint: Swipe the diagram to see the rest
    like_it: Others like it
    assumptions: Assumptions
    regime_seals: With seals intact, staff may do anything that the apparatus allows.
    regime_duties: With seals broken, staff keep every duty.
    regime_timers: Running timers may run out in any order. Only the modelled faults occur.
    rests_on_duties: Only if staff keep their duties
    proved: Proved
    violated: Violated
    unknown: Unknown
    finding: Finding
    finding_gap: Gap in the document
    finding_question: Open question, which rests on our reading
    finding_note: Note, on what the document intends
    finding_pinned: The property is proved for every run that does not go through this hole.
    finding_caveat: "This finding is not pinned to its own trace, or that trace breaks other duties: there may be more than it says."
    finding_exceeded: The finding does not cover the violation below.
    finding_lapsed: The proof finds no such hole any more.
    checked: What was checked
    checked_properties: "Properties: {all}. Proved: {proved}; violated: {violated}; unknown: {unknown}. Property records behind them, repeated over the devices: {records}. Proved only for staff who keep their duties: {aided}."
    checked_nothing: This plant has no property, so nothing is proved about the plant itself.
    checked_locked_out: Staff can come to a state from which nothing that is allowed leads back to normal working.
    checked_ways_back: "States tried: {tried}. From each, staff can get back to normal working once faults are mended. That proves nothing of the other states."
    checked_duties: "Duties broken in turn: {searched} of {all}. Most events in a run: {depth}. Duties for which a hazard was found: {harmful}. Finding none proves nothing. Duties that are due by the end are not searched."
    checked_cut_short: That search was cut short.
    checked_checklists: "Checklists: {all}. Proved: {proved}; violated: {violated}; not proved: {unknown}."
    checked_finder: "Single faults that show on a desk at rest: {all}. Those that lead to a checklist: {led}."
    checked_track: "It was judged by its track, whose hazards read only the ground. Hazards that lie where no run that was tried brings a movement or a clear signal: {idle}."
    checked_off_track: "Beyond that track, and so outside its hazards:"
    regime_drivers: A movement passes a signal only if it is clear, on an authority, or if it was already too close to stop. Nothing comes onto the track except past a signal.
    checked_own_wiring: "This plant has no independent track: it is judged by its own wiring, so a miswired device may pass."
    checked_own_table: Its table was judged only against itself. That cannot see a wrong lie of points, a section missing from a route, or routes that cross on a diamond.
    traces: Traces from the proof
    needs_scripts: The panel needs JavaScript. The checklists and rules do not.
    # Running a checklist, and its record.
    start: Start the checklist
    start_again: Start a new run
    done: Done
    override: Override
    override_about: Why is it safe to go on without it?
    override_warning: The steps that follow take this one to have gone as written. If it went wrong, do not go on.
    went_wrong: It went wrong
    rests_on_override: "Not done as written:"
    early_about: The time has not run. Going on now is an override. Say why.
    time_is_up: The time has run
    waited: Waited
    out_of: of
    read_back: read back
    phase: Phase
    step: Step
    progress: Progress
    your_name: Your name, for the record
    resume: Go on with this run
    reason: Reason
    undo: Undo last step
    finish: Finish
    abandon: Stop here
    close_reason: Say why the run is closed with this still open
    close_anyway: Close it unfinished
    cancel: Back
    step_open: "Step still open:"
    seal_broken: "Seal still broken:"
    unfinished: This checklist is not finished.
    status_open: Not finished
    status_complete: Checklist complete
    status_overridden: Finished with overrides
    status_incomplete: Closed unfinished
    entry_done: Done
    entry_answered: Seen
    entry_chosen: Chosen
    entry_overridden: Overridden
    entry_undone: Undone
    entry_closed: Closed
    changed_since: The procedure has changed since this run began. Its record is kept; close it and start again.
    storage_failed: This browser's storage is full or blocked, so the run will not survive a reload. Export it before you leave.
    unreadable_run: A saved run cannot be read by this version. It has been left as it is.
    other_runs: Saved on this device for another rulebook or plant, at a page of the same name
    other_open_runs: Left unfinished on this device for another rulebook or plant
    unsigned_run: This run was saved without the name of its rulebook. Make sure that it is yours before you go on.
    records: Records
    records_about: Runs are kept in this browser only. Clearing its data deletes them, so print or export what matters.
    records_need_scripts: Records need JavaScript.
    no_records: No checklist has been run on this device.
    other_records: Saved on this device for another rulebook or plant
    all_runs: All runs
    show_record: The record
    print_together: Print the ticked runs
    export_together: Ticked runs as
    run_by: Run by
    no_name: No name was given
    started: Started
    outcome: Outcome
    not_entered: Typed, but not entered
    signature: Signature
    date_and_time: Date and time
    checked_by: Checked by
    not_saved: The record could not be saved in
    earlier_runs: Earlier runs
    open_runs: Checklists left unfinished
    whole_checklist: The whole checklist
    print: Print
    export: Export
    # The terminal. The keys in [brackets] are the same in every language.
    terminal_do: "[Enter] done, [x] something else, [o] override, [u] undo, [q] stop"
    terminal_ask: Type its number; [x] something else, [u] undo, [q] stop
    terminal_early: The time has not run. [Enter] wait on, or say why you go on early
    terminal_end: "[Enter] finish, [u] undo"
    answer_needed: An answer is needed. Ctrl+C leaves the run open.
    # The panel and drills.
    mode_free: Work
    mode_play: Watch
    mode_drill: Drill
    scenario: Scenario
    next_step: Next step
    reset: Reset
    skip: Skip to the next timer
    wait_minute: Wait 1 minute
    clock: Clock
    why: Why?
    outside: Trains and events
    faults: Faults
    journal: Journal
    on_the_ground: On the ground
    routes: Routes
    desk: Desk
    refused: The apparatus refuses
    held_back: Nothing follows yet
    not_met: Not met
    breach: This breaks the duty to
    danger: Danger
    impossible: That cannot be done now.
    owed: It remains to
    at_rest: Nothing has moved it since the start.
    oscillation: The rules keep undoing one another.
    panel_hint: Work a control, or tap a lamp, a name or the diagram to ask why.
    panel_exit: To set a route from here, tap one of the ringed ends.
    panel_close: Close
    panel_role: Role
    panel_everyone: Every role
    panel_places: Places
    panel_world: Trains and faults
    panel_errands: Orders, checks and work by hand
    panel_worked_from: Depends on
    panel_acted: Rules that acted
    panel_key_in: Insert
    panel_key_out: Withdraw
    panel_idle: Nothing is possible here just now.
    panel_whole: Whole diagram
    panel_ringing: a bell is ringing
    legend: Key to the diagram
    legend_red: Red
    legend_green: Green
    legend_yellow: Yellow
    legend_white: White
    legend_flashing: Flashing
    legend_dark: Dark
    legend_track_red: Track lit red
    legend_track_yellow: Track lit yellow
    legend_track_white: Track lit white
    legend_vehicle: Where a vehicle truly is
    legend_blades: How the blades truly lie
    drill_choose: Choose a drill
    drill_random: Any procedure at random
    drill_cases: Cases
    drill_best: Best
    drill_again: Another like it
    drill_list: All drills
    drill_hint: Hint
    drill_wait: Wait and watch
    drill_stop: Stop
    drill_so_far: So far
    drill_first: Make the first move.
    drill_wrong: That is not the next step, so it was not carried out.
    drill_done: Drill complete
    drill_hidden: Hidden from you
    drill_errors: Mistakes
    drill_hints: Hints
    drill_moves: Moves
    drill_results: Your results
    drill_unfinished: not finished
    drill_unsaved: This browser's storage is full or blocked, so the result is not kept.
    drill_none: There is no procedure to drill here for this role.
    # Amendment notices.
    notice: Amendment notice
    no_change: No rule or procedure has changed.
    reread: Procedures to read again
    rules_added: Rules added
    rules_withdrawn: Rules withdrawn
    rules_changed: Rules changed
    other_changes: Other changes
    whole_rulebook: The rulebook as a whole
    was: was
    moved: Moved
    likewise: Likewise
    not_compared: "Not compared. These links lead out of the repository, so git does not know what they held:"
    reworded: Wording only.
    now_requires: Now requires
    no_longer_requires: No longer requires
    step_withdrawn: the step "{step}" no longer applies
    now_fails: it now fails at the step "{step}"
    now_passes: it failed before, and now passes
    endings: Scenarios that now end differently
