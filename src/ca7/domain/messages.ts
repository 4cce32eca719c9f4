/** The messages of the terminals, the queues and /SIM. */
import { note, refusal } from '../../base/message.js';

const COMPLETED = 'REQUEST COMPLETED AT {time} ON {date}';

// prettier-ignore
export const MESSAGES = {
  badLogon: refusal('CA-7.022', 'real', 'LOGON FORMAT INCORRECT AT {terminal}: {cause}', 'The logon failed.'),
  loggedOn: note('CA-7.023', 'real', 'LOGON ACCEPTED, PRESS ENTER FOR MENU OR ENTER COMMAND', 'The logon worked.'),
  loggedOff: note('CA-7.024', 'ours', 'LOGOFF SUCCESSFUL', 'The terminal has no operator.'),
  unknownCommand: refusal('CA-7.901', 'ours', '{verb} IS NOT A COMMAND', 'HELP,INDEX lists the commands.'),
  unknownKeyword: refusal('CA-7.902', 'ours', '{cause}', 'The command has no such keyword.'),
  badValue: refusal('CA-7.903', 'ours', '{cause}', 'A value is not of the form, or in the range, that its keyword takes.'),
  missingKeyword: refusal('CA-7.904', 'ours', '{cause}', 'A required keyword is missing.'),
  conflict: refusal('CA-7.905', 'ours', '{cause}', 'Two keywords exclude each other, or one is given twice.'),
  badForm: refusal('CA-7.906', 'ours', '{cause}', 'The operands are not a list of KEYWORD=value.'),
  notLoggedOn: refusal('CA-7.907', 'ours', 'NO OPERATOR IS LOGGED ON, ENTER /LOGON', 'The deck logged off, or its logon failed.'),
  onlineOnly: refusal('CA-7.908', 'ours', '{verb} NEEDS AN ONLINE TERMINAL', 'It has no meaning in a deck.'),
  unfinished: refusal('CA-7.909', 'ours', 'THE LAST CARD ENDS IN A COMMA, AND NOTHING FOLLOWS', 'The statement was not run.'),
  noPages: refusal('CA-7.910', 'ours', 'THERE IS NO OUTPUT TO PAGE THROUGH', '/PAGE follows an inquiry.'),
  unassignedKey: refusal('CA-7.911', 'ours', '{key} HAS NO FUNCTION HERE', 'Nothing was done.'),
  noSuchTerminal: refusal('CA-7.912', 'ours', 'NO OPERATOR IS LOGGED ON AT TERMINAL {terminal}', '/LOGOFF named another terminal.'),
  dbmAssumed: note('CA-7.913', 'ours', 'DBM ASSUMED BEFORE {verb}', 'A real CA-7 needs a DBM card between panel functions and a command.'),
  storageError: refusal('CA-7.998', 'ours', 'THE FILE {cause}', 'Nothing that was answered is lost.'),
  internalError: refusal('CA-7.999', 'ours', 'INTERNAL ERROR, THE COMMAND WAS UNDONE: {cause}', 'A fault in ca7sim. The server logs the details.'),

  chooseFunction: note('MNU0-00', 'real', 'SPECIFY DESIRED FUNCTION OR ENTER A COMMAND ON THE TOP LINE', 'A menu or panel is waiting.'),
  unknownFunction: refusal('MNU0-01', 'ours', '{function} IS NOT A FUNCTION OF {panel}, USE {choices}', 'Nor is it the name of another panel.'),
  unavailable: refusal('MNU0-02', 'ours', '{panel} IS NOT AVAILABLE IN THIS SIMULATOR', 'The menu shows it, as the real one does.'),
  retypeFunction: note('MNU0-03', 'ours', 'NOTHING DONE, RETYPE THE FUNCTION TO REPEAT IT', 'This guards against an update by accident.'),

  chooseHelp: note('HLPM-00', 'real', 'ENTER VALUES, TRANSFER OR ENTER A COMMAND ON THE TOP LINE', 'The HELP panel waits for a subject.'),
  helpListed: note('HELP-00', 'ours', COMPLETED, 'The last line of HELP.'),

  simStatus: note('SIM0-00', 'ours', 'TIME={time} ({date} {weekday}) SPEED={speed} SEED={seed}', 'The state of the simulator.'),
  simFate: note('SIM0-01', 'ours', 'NEXT RUN OF {job}, {step}: {fate}', 'It holds for one run.'),
  simNoStep: note('SIM0-22', 'ours', '{job} HAS NO STEP {step}, SO THAT HAS NO EFFECT UNLESS ITS JCL CHANGES. ITS STEPS ARE {steps}', 'It follows SIM0-01.'),
  simSaved: note('SIM0-02', 'ours', 'SNAPSHOT {name} {action}', 'SAVE or RESTORE worked.'),
  simExplained: note('SIM0-03', 'ours', COMPLETED, 'The last line of /SIM,WHY.'),
  replayEnded: note('SIM0-04', 'ours', 'THE RECORDING HAS ENDED, AND JOBS ARE SUBMITTED AGAIN', 'To the master station.'),
  replayDisagrees: note('SIM0-05', 'ours', 'RECORDED JOB {job} {text}', 'The recording disagrees with the definitions.'),
  replayStatus: note('SIM0-06', 'ours', 'REPLAYING A RECORDING THAT ENDS AT {time}', 'Nothing is submitted until then.'),
  simFailures: note('SIM0-20', 'ours', 'RANDOM FAILURES ARE {state}', 'It holds for steps that start from now on.'),
  simEvent: note('SIM0-21', 'ours', '{name} NEXT={time} {action}', "When one of the site's events will happen."),
  imported: note('SIM1-00', 'ours', 'IMPORT SUCCESSFUL', '/IMPORT worked.'),
  importRefused: refusal('SIM1-09', 'ours', '{cause}', '/IMPORT could not do that.'),
  simRefused: refusal('SIM0-09', 'ours', '{cause}', '/SIM could not do that.'),
};
