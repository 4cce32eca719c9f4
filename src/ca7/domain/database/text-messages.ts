/** The messages of JCL libraries and of documentation. */
import { note, refusal } from '../../../base/message.js';

const COMPLETED = 'REQUEST COMPLETED AT {time} ON {date}';

// prettier-ignore
export const TEXT = {
  jclDone: note('SM50-00', 'ours', '{function} SUCCESSFUL', 'A DB.7 function worked.'),
  jclDoneIn: note('SM50-01', 'ours', '{function} SUCCESSFUL FOR {file}', 'A DB.7 function worked on that member or data set.'),
  noLibrary: refusal('SM50-02', 'ours', 'JCL LIBRARY {library} IS NOT DEFINED', 'The initialization file has no JCL statement with that index.'),
  otherDataSet: refusal('SM50-03', 'ours', 'JCL LIBRARY {library} IS NOT {dataSet}', 'Give the index or the name, or both of one library.'),
  noDataSet: refusal('SM50-04', 'ours', 'DATA SET {dataSet} IS NOT {place}', 'One that is not catalogued needs its volume.'),
  unsuitable: refusal('SM50-05', 'ours', '{dataSet} {cause}', 'The data set is of the wrong kind for the request.'),
  unprintable: refusal(
    'SM50-20',
    'ours',
    'PERIODS WOULD REPLACE BINARY DATA IN LINE {line}: CHANGE IT WITH A JOB',
    'The stored text has bytes, such as packed fields, that the editor shows as periods. SAVE under another name keeps your text.',
  ),
  copyLosesBinary: refusal(
    'SM50-21',
    'ours',
    'NOT STORED: PERIODS WOULD REPLACE BINARY DATA. REPEAT TO STORE THEM',
    'The text was fetched from records with bytes, such as packed fields, that the editor shows as periods. A job makes a true copy.',
  ),
  noMember: refusal('SM50-06', 'ours', '{dataSet} HAS NO MEMBER {member}', 'SAVE adds a member.'),
  memberExists: refusal('SM50-07', 'ours', '{dataSet} ALREADY HAS A MEMBER {member}', 'REPL replaces a member.'),
  badInclusion: refusal('SM50-08', 'ours', 'MEMBER {member} INCLUDES ITSELF', 'LLIB with LIST=N lists it as it is.'),
  jclListed: note('SLJC-00', 'ours', COMPLETED, 'The last line of LJCL, LJCK, LLIB and LPDS.'),
  jclMissing: refusal('SLJC-01', 'ours', 'THE JCL OF {count} JOB(S) WAS NOT FOUND', 'The last line of LJCL, which has listed the others.'),

  documentDone: note('SM11-00', 'real', '{function} SUCCESSFUL', 'A DB.4 function worked.'),
  noDocument: refusal('SM11-01', 'ours', 'THERE IS NO DOCUMENTATION FOR {subject}', 'SAVE adds it.'),
  documentExists: refusal('SM11-02', 'ours', '{subject} ALREADY HAS DOCUMENTATION', 'REPL replaces it.'),
  badLink: refusal('SM11-03', 'ours', 'LINK {link} {cause}', 'LPROS,DSNBR=PP* lists the numbers.'),
  nameTaken: refusal('SM11-04', 'ours', '{subject} IS THE NAME OF A {what}', 'A user-defined item needs a name of its own.'),
  documentsListed: note('SLPR-00', 'ours', COMPLETED, 'The last line of LPROS.'),
  noDocumentListed: note('SLPR-01', 'ours', 'NO DOCUMENTATION FOUND FOR {selection}', 'LPROS found no such member, or no such segment in it.'),
};
