@reading:trolleys-order-of-work @reading:trolleys-v407-lamps @reading:trolleys-stabling-key @reading:trolleys-rear-C @reading:trolleys-messages @reading:trolleys-not-yet
Feature: Leave a V407 station with a trolley
  Title (it): Partire con un carrello da una stazione V407
  Note (en): For a trolley stabled on a platform track, its key in the escort's hand, that is to go onto the single line.
  Note (it): Per un carrello in sosta, con la chiave di stazionamento in mano alla scorta, diretto sulla linea a semplice binario.

  Background:
    Given a V407 line
    And staff choose the track (it: il binario):
      | track | station | other | far |
      | A1    | A       | A2    | B   |
      | A2    | A       | A1    | B   |
      | B1    | B       | B2    | A   |
      | B2    | B       | B1    | A   |
    And a trolley is stabled on track <track>

  @phase
  Rule: Close the line
    Title (it): Ottenere il f.s.

    Background:
      Then the trolley is on track <track>
      And stabling key <track> is in hand
      And no path is set for the trolley
      And the line lamp on the Q.L. of <station> is dark

    Scenario: The closure is stabilised
      Title (it): Il f.s. è stabilizzato
      When the escort asks the DCO for the line closure
      And the DCO commands the line closure
      Then the apparatus allows it
      And the line lamp on the Q.L. of <station> flashes red
      When the escort stabilises the line closure at the office panel of <station>
      Then the line lamp on the Q.L. of <station> shows steady red

    Scenario: The line cannot be closed yet. Wait, and start again
      Title (it): F.s. non ancora concedibile. Attendere e ricominciare
      Given the DCO sets the train route out of track <far>1
      When the escort asks the DCO for the line closure
      And the DCO commands the line closure
      Then the apparatus refuses
      And it remains to keep stabling key <track> until the trolley leaves
      And the procedure is cut short

    @mistake
    Scenario: Do not leave without steady red and flashing white
      Title (it): Non partire senza il rosso fisso e il bianco lampeggiante
      When the escort asks the DCO for the line closure
      And the DCO commands the line closure
      And the escort asks the DCO for the exit from track <track>
      And the DCO sets the exit from track <track>
      And the escort takes the trolley from track <track> onto the throat of <station>
      Then this breaks the duty to stabilise and see the panel lit before leaving station <station>

  @phase
  Rule: Leave the platform
    Title (it): Lasciare lo stazionamento
    Note (en): If the exit is set and the trolley will not leave, change to "Give up a departure from a V407 station".
    Note (it): Se a uscita formata il carrello non parte più, passare a "Rinunciare alla partenza da una stazione V407".

    Scenario: The trolley is under way
      Title (it): Il carrello è partito
      When the escort asks the DCO for the exit from track <track>
      And the DCO sets the exit from track <track>
      Then the apparatus allows it
      And the starter repeater of track <track> flashes white
      When the escort inserts and turns stabling key <track> in lock <track>
      And the escort takes the trolley from track <track> onto the throat of <station>

    Scenario: The path cannot be set yet. Wait, and start again
      Title (it): Percorso non ancora concedibile. Attendere e ricominciare
      Given the DCO sets the train route into track <other>
      When the escort asks the DCO for the exit from track <track>
      And the DCO sets the exit from track <track>
      Then the apparatus refuses
      When the escort releases the line closure at the office panel of <station>
      Then it remains to keep stabling key <track> until the trolley leaves
      And the procedure is cut short

    @mistake
    Scenario: Do not leave without steady red and flashing white
      Title (it): Non partire senza il rosso fisso e il bianco lampeggiante
      When the escort takes the trolley from track <track> onto the throat of <station>
      Then this breaks the duty to stabilise and see the panel lit before leaving station <station>
      When the DCO sets the train route into track <other>
      Then the danger is that the home signal of <station> is clear towards another movement

    @mistake
    Scenario: Do not put the key back before the exit is set
      Title (it): Non rimettere la chiave prima che l'uscita sia formata
      When the escort inserts and turns stabling key <track> in lock <track>
      Then this breaks the duty to keep stabling key <track> while the trolley is stabled
      When the DCO sets the train route into track <track>
      Then the danger is that the home signal of <station> is clear towards another movement

  @phase
  Rule: Check the rear C
    Title (it): Controllare la C posteriore

    Scenario: The rear C flashes
      Title (it): La C posteriore lampeggia
      When the escort checks the rear C of the home signal of <station>
      Then the rear C of the home signal of <station> flashes

    Scenario: The rear C is dark
      Title (it): La C posteriore è spenta
      Given the lamp of the rear C of the home signal of <station> has failed
      When the escort checks the rear C of the home signal of <station>
      Then the rear C of the home signal of <station> is dark
      When staff hand over to "The rear C is dark as a trolley leaves a V407 station"

    @mistake
    Scenario: Do not pass the home without looking at the rear C
      Title (it): Non superare la protezione senza guardare la C posteriore
      When the escort takes the trolley from the throat of <station> onto the line
      Then this breaks the duty to check the rear C of the home signal of <station>

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the escort takes the trolley from the throat of <station> onto the line
      And the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      And the DCO releases the exit from track <track>
      Then it remains to release the line closure once the trolley is off the line

    @mistake
    Scenario: Do not report before the whole trolley is out
      Title (it): Non dare l'avviso prima che tutto il carrello sia uscito
      When the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      Then this breaks the duty to be wholly past the home signal of <station> before reporting

    @mistake
    Scenario: Do not release the exit without this departure's report
      Title (it): Non liberare l'uscita senza l'avviso di questa partenza
      When the DCO releases the exit from track <track>
      Then this breaks the duty to wait for the escort's report before releasing the exit from track <track>
      When the DCO sets the train route into track <other>
      Then the danger is that the home signal of <station> is clear towards another movement

    @mistake
    Scenario: Do not release the exit without this departure's report
      Title (it): Non liberare l'uscita senza l'avviso di questa partenza
      When the escort takes the trolley from the throat of <station> onto the line
      And the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      And the DCO releases the exit from track <track>
      And the escort lifts the trolley off the line
      And the escort withdraws stabling key <track> from lock <track>
      And the escort puts the trolley on track <track>
      And the escort asks the DCO for the exit from track <track>
      And the DCO sets the exit from track <track>
      And the DCO releases the exit from track <track>
      Then this breaks the duty to wait for the escort's report before releasing the exit from track <track>

    @mistake
    Scenario: Do not go on without reporting
      Title (it): Non proseguire senza dare l'avviso
      When the escort takes the trolley from the throat of <station> onto the line
      And 1 minute passes
      Then this breaks the duty to report being past the home signal of <station>
