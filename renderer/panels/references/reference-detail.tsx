import { fieldsOfPart } from '../../../shared/references/fields.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Columns, Facts, Section } from '../../frame/detail/sections.tsx';
import { read } from '../../state/api.ts';
import { fieldFacts } from '../common/field-facts.ts';
import { editReference, entryRoute, nameOfEntry } from './reference-form.tsx';

export function ReferenceDetail({ kind, id }: { kind: ReferenceName; id: number }) {
  const declared = referenceKinds[kind];
  const { noun, help, rows: part } = declared;
  return (
    <DetailPanel
      name={noun.toUpperCase()}
      help={help}
      load={() => read(entryRoute.$get({ param: { kind, id: String(id) } }))}
      view={({ fields, rows }) => ({
        title: nameOfEntry(kind, fields).replace(/^./, (first) => first.toUpperCase()),
        commands: [{ name: 'UPDATE', label: 'Update', needs: 'work', run: () => editReference(kind, id) }],
        body: (
          <Columns>
            <Section title={noun}>
              <Facts facts={fieldFacts(fieldsOfPart(kind, declared), fields)} />
            </Section>
            {part &&
              rows.map((row, index) => (
                <Section key={index} title={`${part.noun} ${index + 1}`}>
                  <Facts facts={fieldFacts(fieldsOfPart(kind, part), row)} />
                </Section>
              ))}
          </Columns>
        ),
      })}
    />
  );
}
