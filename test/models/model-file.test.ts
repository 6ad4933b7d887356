import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MODEL_FORMAT_VERSION, packModel } from '../../src-main/models/container.ts';
import { METHODS } from '../../src-main/models/model.ts';
import { loadModel } from '../../src-main/models/model-file.ts';
import { InputError } from '../../src-main/text/input-error.ts';
import { accusative, possessed, probabilities, survivors, tagged } from './small-corpus.ts';

const VERSION_AT = 8;
const DIGEST_AT = 12;
const BODY_AT = 44;

const VERSIONS = Array.from({ length: MODEL_FORMAT_VERSION }, (_, at) => at + 1);
const fixture = (method: string, version = MODEL_FORMAT_VERSION) =>
  readFileSync(`fixtures/models/${method}-v${version}.model`);

/** The file with its unpacked body changed, under a checksum that fits: what a faulty writer would leave. */
function resealed(file: Buffer, change: (plain: Buffer) => Buffer): Buffer {
  const body = deflateRawSync(change(inflateRawSync(file.subarray(BODY_AT))), { level: 1 });
  return Buffer.concat([file.subarray(0, DIGEST_AT), createHash('sha256').update(body).digest(), body]);
}

// But for Morfette's, the fixtures were trained on small-corpus.ts. They are never made anew.
describe.each(VERSIONS)('files of format version %i', (version) => {
  it.each(METHODS)('open as a %s model', (method) => {
    expect(loadModel(fixture(method, version), 'old.model').method).toBe(method);
  });

  it.each(['ranker', 'trigram'])('still hold what the %s learned', (method) => {
    const model = loadModel(fixture(method, version), 'old.model');
    const [object, possession] = ['dün saati gördüm .', 'komşunun saati güzel .'].map((text) => tagged(model, text));
    expect([survivors(object, 1), survivors(possession, 1)]).toEqual([[accusative('saat')], [possessed('saat')]]);
    expect(Math.min(probabilities(object)[1][1], probabilities(possession)[1][0])).toBeGreaterThan(0.9);
    expect(model.trainedOn(['dün', 'evi', 'gördüm', '.'])).toBe(true);
  });
});

describe('a file that cannot be read', () => {
  const good = fixture('ranker');
  const refusal = (bytes: Uint8Array) => () => loadModel(bytes, 'news.model');

  it('is named, with the cause and the way out', () => {
    expect(refusal(Buffer.from('ev\tev+Noun'))).toThrow(/^news\.model: this is not a Tezgah model file; make one/);
    expect(refusal(good.subarray(0, 20))).toThrow(/^news\.model: .*damaged \(it is cut short\); copy it again/);
    expect(refusal(good.subarray(0, -1))).toThrow(/checksum does not match/);
    expect(refusal(packModel('ranker', {}))).toThrow(/"weights" is missing/);
  });

  it('asks for an update if a later release wrote it', () => {
    const later = Buffer.from(good);
    later.writeUInt32LE(MODEL_FORMAT_VERSION + 1, VERSION_AT);
    expect(refusal(later)).toThrow(/format version \d+.*update Tezgah/);
    const unknown = resealed(good, (plain) =>
      Buffer.from(plain.toString('latin1').replace('ranker', 'neural'), 'latin1'),
    );
    expect(refusal(unknown)).toThrow(/method that this Tezgah lacks/);
  });
});

describe.each(METHODS)('fuzzing a %s file', (method) => {
  const good = fixture(method);

  it('any cut and any changed byte is refused', () => {
    const law = fc.property(fc.nat(good.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      const changed = Buffer.from(good);
      changed[at] ^= flip;
      for (const bytes of [changed, good.subarray(0, at)]) expect(() => loadModel(bytes, 'f')).toThrow(InputError);
    });
    fc.assert(law, { seed: 1, numRuns: 150 });
  });

  it('damage under a fitting checksum is refused, or leaves a model that tags', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0189-"')));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(500), fc.nat()), byte), { minLength: 1, maxLength: 3 });
    const law = fc.property(edits, (changes) => {
      const bytes = resealed(good, (plain) => {
        for (const [at, value] of changes) plain[at % plain.length] = value;
        return plain;
      });
      try {
        const sentence = tagged(loadModel(bytes, 'f'), 'dün evi yüz gördüm .');
        expect(sentence.cohorts.map((cohort) => cohort.open)).toEqual([1, 1, 1, 1, 1]);
        expect(probabilities(sentence).flat().every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(law, { seed: 2, numRuns: 120 });
  });
});
