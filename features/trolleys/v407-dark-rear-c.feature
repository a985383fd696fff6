@reading:trolleys-rear-C @reading:trolleys-messages
Feature: The rear C is dark as a trolley leaves a V407 station
  Title (it): C posteriore spenta all'uscita da una stazione V407
  Note (en): For a trolley on its way out whose escort finds the rear C of the home signal dark.
  Note (it): Per un carrello in uscita la cui scorta trova spenta la C posteriore della protezione.

  Background:
    Given a V407 line
    And staff choose the track (it: il binario):
      | track | station | far |
      | A1    | A       | B   |
      | A2    | A       | B   |
      | B1    | B       | A   |
      | B2    | B       | A   |
    And the lamp of the rear C of the home signal of <station> has failed
    And a trolley from track <track> has reached the home signal of <station>

  @phase
  Rule: Get the closure confirmed
    Title (it): Ottenere la conferma

    Scenario: The DCO confirms the closure
      Title (it): Il DCO conferma l'interruzione
      Then the trolley is on the throat of <station>
      And the exit from track <track> is the only path set for the trolley
      And the rear C of the home signal of <station> is dark
      When the escort tells the DCO that the rear C of the home signal of <station> is dark
      Then the DCO sees the line closure stabilised
      When the DCO confirms the closure in writing to the escort at station <station>
        | number  | 12    |
        | time    | 10:40 |
        | trolley | 7     |

    Scenario: The line is not protected. The trolley goes no further, and its exit stays set
      Title (it): La linea non è protetta. Il carrello non prosegue e l'uscita resta formata
      Note (en): The trolley waits until the closure is stabilised afresh. Then check the rear C again.
      Note (it): Il carrello attende che il f.s. sia di nuovo stabilizzato. Poi ricontrollare la C posteriore.
      Given the escort releases the line closure at the office panel of <far>
      And the escort asks the DCO for the line closure
      And the DCO commands the line closure
      Then the trolley is on the throat of <station>
      And the exit from track <track> is the only path set for the trolley
      And the rear C of the home signal of <station> is dark
      When the escort tells the DCO that the rear C of the home signal of <station> is dark
      Then the DCO does not see the line closure stabilised
      When the DCO calls maintenance to the rear C of the home signal of <station>
      Then it remains to release the exit from track <track> once the trolley has left it
      And it remains to release the line closure once the trolley is off the line
      And the procedure is cut short

    @mistake
    Scenario: Do not put off calling the DCO
      Title (it): Non rimandare la chiamata al DCO
      When the escort checks the rear C of the home signal of <station>
      And 1 minute passes
      Then this breaks the duty to call the DCO about the dark rear C of the home signal of <station>

    @mistake
    Scenario: Do not put off calling the DCO
      Title (it): Non rimandare la chiamata al DCO
      Given the escort tells the DCO that the rear C of the home signal of <station> is dark
      And the DCO confirms the closure in writing to the escort at station <station>
        | number  | 12    |
        | time    | 10:40 |
        | trolley | 7     |
      And the escort takes the trolley from the throat of <station> onto the line
      And the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      And the DCO releases the exit from track <track>
      And the escort asks the DCO for the entry to track <track>
      And the DCO sets the entry to track <track>
      And the escort takes the trolley from the line onto the throat of <station>
      When the escort checks the rear C of the home signal of <station>
      And 1 minute passes
      Then this breaks the duty to call the DCO about the dark rear C of the home signal of <station>

    @mistake
    Scenario: Do not leave the escort without a written answer
      Title (it): Non lasciare la scorta senza risposta scritta
      When the escort tells the DCO that the rear C of the home signal of <station> is dark
      Then stopping here breaks the duty to answer the escort at station <station> in writing

    @mistake
    Scenario: Do not pass the home without written confirmation for this departure
      Title (it): Non superare la protezione senza la conferma scritta per questa partenza
      When the escort tells the DCO that the rear C of the home signal of <station> is dark
      And the escort takes the trolley from the throat of <station> onto the line
      Then this breaks the duty to get written confirmation before passing the home signal of <station>

    @mistake
    Scenario: Do not confirm a closure that has been released
      Title (it): Non confermare un'interruzione già liberata
      Given the escort releases the line closure at the office panel of <far>
      When the escort tells the DCO that the rear C of the home signal of <station> is dark
      And the DCO confirms the closure in writing to the escort at station <station>
        | number  | 12    |
        | time    | 10:40 |
        | trolley | 7     |
      Then this breaks the duty to confirm to station <station> only a closure in force

  @phase
  Rule: Go onto the line
    Title (it): Uscire in linea

    Scenario: The exit is released
      Title (it): L'uscita è liberata
      When the escort takes the trolley from the throat of <station> onto the line
      And the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      And the DCO releases the exit from track <track>

    @mistake
    Scenario: Do not pass the home without written confirmation for this departure
      Title (it): Non superare la protezione senza la conferma scritta per questa partenza
      When the escort takes the trolley from the throat of <station> onto the line
      And the escort reports by recorded spoken message that the trolley is wholly past the home signal of <station>
        | time    | 10:42 |
        | trolley | 7     |
      And the DCO releases the exit from track <track>
      And the escort asks the DCO for the entry to track <track>
      And the DCO sets the entry to track <track>
      And the escort takes the trolley from the line onto the throat of <station>
      And the escort takes the trolley from the throat of <station> onto the line
      Then this breaks the duty to check the rear C of the home signal of <station>
      And this breaks the duty to get written confirmation before passing the home signal of <station>

  @phase
  Rule: Report the fault
    Title (it): Segnalare il guasto

    Scenario: The trolley is on the line. The closure stays stabilised
      Title (it): Carrello in linea. Il f.s. resta stabilizzato
      When the DCO calls maintenance to the rear C of the home signal of <station>
      Then it remains to release the line closure once the trolley is off the line

    @mistake
    Scenario: Do not leave the fault unreported
      Title (it): Non lasciare il guasto senza avviso
      Then stopping here breaks the duty to call maintenance to the rear C of the home signal of <station>
