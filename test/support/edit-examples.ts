import { parsePath, isSegmentOf, writeSlot } from '../../shared/claims/binding/path.ts';
import { guides } from '../../shared/guides/index.ts';
import { validateWithEdits } from '../../shared/partners/edits/file.ts';
import { layoutOf } from '../../shared/x12/layout.ts';
import { readX12 } from '../../shared/x12/read.ts';
import { COMPONENT, findLoops } from '../../shared/x12/tree.ts';
import { writeInterchange } from '../../shared/x12/write.ts';
import { envelope } from './claims.ts';
import { segmentsOf } from './transactions.ts';

const billed = `BHT*0019*00*B101*20261201*0900*CH
  NM1*41*2*LAKESIDE BILLING*****46*SUB001~PER*IC*FRONT DESK*TE*3015550100~NM1*40*2*ACME CLEARINGHOUSE*****46*ACME01
  HL*1**20*1~NM1*85*2*LAKESIDE*****XX*1234567893~N3*12 HARBOR ST~N4*BALTIMORE*MD*212011234~REF*EI*521234567
  HL*2*1*22*0~SBR*P*18*GRP100******CI~NM1*IL*1*ALDER*ADA****MI*7000000001~N3*4 ORCHARD LN~N4*TOWSON*MD*21204
  DMG*D8*19800315*F~NM1*PR*2*BLUE RIVER HEALTH*****PI*BRH01`;
const asked = 'HL*1**20*1~NM1*PR*2*BLUE RIVER HEALTH*****PI*BRH01~HL*2*1*21*1';

/** What an example changes. Each is valid, and is written on 1 December 2026. */
const bases = {
  '837P': `${billed}~CLM*A1*125***11:B:1*Y*A*Y*Y~HI*ABK:I10
    LX*1~SV1*HC:99213*125*UN*1***1~DTP*472*D8*20261116`,
  '837I': `${billed}~CLM*A1*125***13:A:1**A*Y*Y~DTP*434*RD8*20261116-20261116~CL1*3*1*01~HI*ABK:I10
    NM1*71*1*QUINCE*RAY****XX*1987654328~LX*1~SV2*0510*HC:99213*125*UN*1~DTP*472*D8*20261116`,
  '837D': `${billed}~CLM*A1*125***11:B:1*Y*A*Y*Y~DTP*472*D8*20261116~LX*1~SV3*AD:D1110*125`,
  '270': `BHT*0022*13*Q1*20261201*0900~${asked}~NM1*1P*2*LAKESIDE*****XX*1234567893
    HL*3*2*22*0~NM1*IL*1*ALDER*ADA****MI*7000000001~DMG*D8*19800315*F~DTP*291*D8*20261116~EQ*30`,
  '276': `BHT*0010*13*Q1*20261201*0900~${asked}~NM1*41*2*LAKESIDE BILLING*****46*SUB001
    HL*3*2*19*1~NM1*1P*2*LAKESIDE*****XX*1234567893~HL*4*3*22*0~DMG*D8*19800315*F~NM1*IL*1*ALDER*ADA****MI*7000000001
    TRN*1*T1~REF*EJ*A1~AMT*T3*125~DTP*472*D8*20261116`,
  '275': `BGN*02*D1*20261201~NM1*PR*2*BLUE RIVER HEALTH*****PI*BRH01~NM1*41*2*LAKESIDE BILLING*****46*SUB001
    NM1*1P*2*LAKESIDE*****XX*1234567893~NM1*QC*1*ALDER*ADA****MI*7000000001~REF*EJ*A1
    LX*1~TRN*1*T1~DTP*368*D8*20261201~CAT*AE*MB~EFI*05~BIN*4*DATA`,
  '820': `BPR*I*125*C*CHK******1521234567******20261201~TRN*3*1001~REF*14*C100~DTM*582****RD8*20261201-20261231
    N1*PE*BLUE RIVER HEALTH~N1*PR*LAKESIDE*FI*521234567~N3*12 HARBOR ST~N4*BALTIMORE*MD*21201~PER*IC*FRONT DESK*TE*3015550100
    ENT*1*2J*34*900000001~NM1*EY*1*ALDER*ADA****N*7000000001~RMR*AZ*GRP100**125~DTM*582****RD8*20261201-20261231`,
};

const profile = { senderId: 'SUB001', senderApplicationId: 'SUB001', receiverId: 'ACME01', mode: 'T' };

function baseOf(guide) {
  const header = `GS*${guide.functionalId}*A*B*20261201*0900*1*X*${guide.versions[0]}~ST*${guide.type}*0001`;
  const text = [header, ...segmentsOf(bases[guide.name]), 'SE*1*0001~'].join('~');
  return readX12(Buffer.from(text)).transactions[0].body;
}

const layoutIn = (guide, id) => layoutOf(guide).loops.find(({ definition }) => definition.id === id);
const parentOf = (loop, child) =>
  loop.loops.includes(child) ? loop : loop.loops.map((each) => parentOf(each, child)).find(Boolean);

function addSegments(guide, body, id, text) {
  const layout = layoutIn(guide, id);
  for (const segment of segmentsOf(text).map((each) => each.replaceAll(':', COMPONENT).split('*'))) {
    if (segment[0] === layout.opener?.segment.id) {
      const loop = { id, segments: [], loops: [] };
      const parent = findLoops(body, id === '2300' ? '2000B' : layout.parent.definition.id).at(-1);
      // A dependent takes over the subscriber's claim.
      if (id === '2000C' && guide.type === '837') loop.loops = parent.loops.splice(-1);
      parent.loops.push(loop);
    }
    findLoops(body, id).at(-1).segments.push(segment);
  }
}

function change(guide, body, key, value) {
  const [id, slot, qualifier] = key.split(' ');
  const loop = findLoops(body, id).at(-1);
  if (slot === undefined && typeof value === 'string') addSegments(guide, body, id, value);
  else if (slot === undefined) {
    const parent = parentOf(body, loop);
    parent.loops = parent.loops.flatMap((each) => (each === loop ? Array(value ?? 0).fill(loop) : [each]));
  } else if (value === null) {
    const path = parsePath([id, `${slot}01`, ...(qualifier ? [qualifier] : [])].join(' '));
    loop.segments = loop.segments.filter((segment) => !isSegmentOf(path, segment));
  } else {
    const path = parsePath(key);
    const segment = loop.segments.findLast((each) => isSegmentOf(path, each));
    if (!segment) throw new Error(`The example has no ${key} to change.`);
    writeSlot(segment, path, value.replaceAll(':', COMPONENT));
  }
}

const trailers = { ISA13: 'IEA02', GS06: 'GE02', ST02: 'SE02' };

function withEnvelopeValue(text, key, value) {
  const [id, element] = [key.slice(0, -2), Number(key.slice(-2))];
  const changed = text.replace(new RegExp(`^${id}\\*.*(?=~$)`, 'gm'), (line) => {
    const elements = line.split('*');
    return elements.with(element, id === 'ISA' ? value.padEnd(elements[element].length) : value).join('*');
  });
  return trailers[key] ? withEnvelopeValue(changed, trailers[key], value) : changed;
}

/** The findings of one edit, and of our validator, on the file that an example describes. See docs/rule-form.md. */
export function findingsOfExample(edit, example) {
  const { type = edit.types[0], sets = 1, interchanges = 1, delimiters = '*:^~', fileName, ...changes } = example;
  const guide = guides.find(({ name }) => name === type);
  const body = baseOf(guide);
  const tables = new Map();
  const afterwards = [];
  for (const [key, value] of Object.entries(changes)) {
    const [word, rest] = key.split(/ (.*)/s);
    if (word === 'table') {
      const rows = value.split(';').map((row) => row.split(','));
      tables.set(rest, new Map(rows.map(([code, ...cells]) => [code, cells])));
    } else if (word === 'replace') afterwards.push((text) => text.replace(rest, value));
    else if (/^(ISA|GS|ST|GE|IEA)\d\d$/.test(key)) afterwards.push((text) => withEnvelopeValue(text, key, value));
    else change(guide, body, /^\d/.test(key) ? key : `body ${key}`, value);
  }
  const written = writeInterchange(envelope, guide, Array(sets).fill(body)).text;
  const text = afterwards
    .reduce((result, step) => step(result), written)
    .replace(/[*:^~]/g, (usual) => delimiters['*:^~'.indexOf(usual)]);
  const options = { profile, fileName, table: (name) => tables.get(name) };
  return validateWithEdits([Buffer.from(text.repeat(interchanges))], [edit], options);
}
