format: 1
rulebook:
  title: {en: Bivio rulebook, it: Normativa Bivio}
  languages: [en, it]
  notice:
    en: The documents are historical (1958-2002). Their restatement, translation and readings are model-written.
    it: I documenti sono storici (1958-2002). Riformulazione, traduzione e letture sono scritte da un modello.
