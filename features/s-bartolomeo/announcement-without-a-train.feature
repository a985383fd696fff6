@reading:sb-announcements @reading:sb-interruptions
Feature: Cancel an announcement that brings no train
  Title (it): Annullare un annuncio cui non segue un treno
  Note (en): Use when a works train, or a shunt for the Messina II siding (SI.RE.CO.ME. as first typed), sets off the announcement from Migliarina.
  Note (it): Serve quando un treno materiali, o una manovra per il raccordo Messina II (SI.RE.CO.ME. nel dattiloscritto), fa scattare l'annuncio da Migliarina.

  Background:
    Given Bivio S. Bartolomeo in every edition

  @phase
  Rule: Cancel the announcement
    Title (it): Annullare l'annuncio

    Scenario: The announcement is cancelled
      Title (it): L'annuncio è annullato
      Given a works train or shunt from Migliarina stops short of the junction
      Then the announcement bell rings
      And the arrow from Migliarina is lit
      And no train from Migliarina is bound for the junction
      When the signaller presses AT
      Then the arrow from Migliarina is dark

    @mistake
    Scenario: Do not leave the announcement standing
      Title (it): Non lasciare acceso l'annuncio
      Given a works train or shunt from Migliarina stops short of the junction
      Then stopping here breaks the duty to cancel the announcement with AT

    @mistake
    Scenario: Do not cancel a train that is really coming
      Title (it): Non annullare un treno che arriva davvero
      Given a train approaches from Migliarina
      When the signaller presses AT
      Then this breaks the duty to keep AT for movements that stop short
