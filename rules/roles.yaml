format: 1
roles:
  - id: signaller
    name: {en: the signaller, it: il deviatore}
    about: {en: Works a signal box or points post., it: Presta servizio in cabina o in un posto deviatori.}
  - id: station-master
    name: {en: the station master, it: il D.M.}
    about: {en: "The D.M., in charge of train movements at a station.", it: "Il dirigente movimento, che regola la circolazione in stazione."}
  - id: controller
    name: {en: the DCO, it: il DCO}
    about: {en: Works a remotely controlled line from its centre., it: Regola dal posto centrale una linea telecomandata.}
  - id: keeper
    name: {en: the keeper, it: il guardabarriere}
    about: {en: Attends a level crossing., it: Presenzia un passaggio a livello.}
  - id: agent
    name: {en: the agent, it: "l'agente"}
    about: {en: A member of staff on the spot., it: Chi opera sul posto.}
  - id: train-agent
    name: {en: the train agent, it: "l'agente treno"}
    about: {en: One of the crew who acts at an unattended post., it: Personale del treno che opera in un posto impresenziato.}
  - id: escort
    name: {en: the escort, it: "l'agente di scorta"}
    about: {en: Travels with a trolley or works train., it: Accompagna un carrello o un treno materiali.}
  - id: driver
    name: {en: the driver, it: il macchinista}
  - id: technician
    name: {en: the technician, it: il manutentore}
    about: {en: Maintains the apparatus., it: Cura la manutenzione degli apparati.}
