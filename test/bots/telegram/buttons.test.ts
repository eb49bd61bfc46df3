import { expect, test } from 'vitest';
import { wordsOf } from '../../../bots/host/engine/plain.ts';
import { PATIENCE } from '../../../bots/host/patience.ts';
import { keyboard } from '../../../bots/telegram/keyboard.ts';
import { readStartParameter, startParameter } from '../../../bots/telegram/start-link.ts';
import { FAMILIES } from '../../../src/families/catalogue.ts';
import { respond } from '../../../src/respond.ts';
import { override, runBot, telegramBot, temporaryFolder } from '../../loopback/bot.ts';
import { holdEngine } from '../../loopback/engine.ts';
import { gate } from '../../loopback/server.ts';
import { telegramError } from '../../loopback/telegram.ts';
import { buttonsOf, groupChat, TelegramUser } from '../../loopback/telegram-user.ts';

test('buttons switch the view in place, even after a restart that lost the store', async () => {
  const { telegram, bot, env } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('1/4-20 UNC-2B/2A');
  await bot.stop();
  runBot({ ...env, DATA_DIR: temporaryFolder() });
  for (const label of [/^Profile/, /^Bolt/, /^Nut/, /^Limits/, /^mm/]) {
    const before = answer.photo;
    await ada.press(answer, label);
    await telegram.until(() => answer.photo !== before);
  }
  expect(answer.text).toMatch(/Nut 2B.*6\.350/s);
  expect(answer.text).not.toContain('Bolt');
  expect(ada.sees).toEqual([answer]);
});

test('a long text is paged under the picture that is already there', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('M20×2-5H/5g6g');
  await ada.press(answer, /Details/);
  await telegram.until(() => answer.text.includes('Root radius'));
  await ada.press(answer, /›/);
  await telegram.until(() => answer.text.includes('(2/'));
  expect(ada.sees).toEqual([answer]);
  expect((await ada.ask('/fit', ada.replyingTo(answer))).text).toMatch(/^M20×2-5H\/5g6g\n/);
});

test('when the new picture cannot be sent, the old one goes too, and edits follow the replacement', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram, 'en', groupChat(telegram));
  const question = ada.write('/fit M20');
  const answer = await ada.answerTo(question);
  telegram.fault = ({ payload }) =>
    payload.photo || payload.media
      ? telegramError(400, 'Bad Request: not enough rights to send photos to the chat')
      : undefined;
  await ada.press(answer, /^Nut/);
  await telegram.until(() => answer.deleted);
  const replacement = await ada.answerTo(question);
  expect(replacement).toMatchObject({ photo: undefined, text: expect.not.stringContaining('Bolt') });
  await ada.ask('/help');
  ada.edit(question, '/fit M8-6g');
  await telegram.until(() => replacement.text.includes('7.760'));
});

test('an answer keeps its language whoever presses its button', async () => {
  const { telegram } = await telegramBot();
  const chat = groupChat(telegram);
  const answer = await new TelegramUser(telegram, 'ru', chat).ask('/fit M20');
  await new TelegramUser(telegram, 'en', chat).press(answer, /^Болт/);
  await telegram.until(() => !answer.text.includes('Гайка'));
  expect(answer.text).toContain('Болт');
});

test('pressing twice is no error', async () => {
  const { telegram, bot } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('M20');
  const data = buttonsOf(answer).find(({ text }) => text === 'Bolt')?.callback_data ?? '';
  await Promise.all([ada.press(answer, { data }), ada.press(answer, { data })]);
  await bot.stop();
  expect(ada.sees).toEqual([answer]);
  expect(bot.complaints).toEqual([]);
});

test('presses are acknowledged while an edit is on its way, and only the newest of them is shown', async () => {
  const { telegram, bot } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('M20');
  const { opened, open } = gate();
  const edits = () => telegram.calls.filter(({ method, flooded }) => method.startsWith('edit') && !flooded);
  telegram.fault = ({ method }) => (method.startsWith('edit') ? opened : undefined);
  await ada.press(answer, { data: 'en:/f M8-6g' });
  await telegram.until(() => edits().length);
  for (const size of [10, 12, 16]) await ada.press(answer, { data: `en:/f M${size}-6g` });
  await telegram.confirmed();
  open();
  await bot.stop();
  expect(edits().map(({ payload }) => payload.media?.caption?.split('\n')[0])).toEqual(['M8-6g', 'M16-6g']);
});

test('a press is acknowledged while the engine is busy, and shown when it is free', async () => {
  const { telegram, bot } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('M20');
  override(PATIENCE, { beforeDeferring: 0 });
  const engine = holdEngine((name) => name === 'answer');
  await ada.press(answer, { data: 'en:/f M8-6g' });
  engine.open();
  await telegram.until(() => answer.text.includes('7.760'));
  await bot.stop();
  expect(telegram.served('answerCallbackQuery')).toHaveLength(1);
});

test('data that no button of ours holds gets an alert, and leaves a group’s message alone', async () => {
  const { telegram, bot } = await telegramBot();
  const ada = new TelegramUser(telegram, 'en', groupChat(telegram));
  const answer = await ada.ask('/fit M20');
  const before = { ...answer };
  for (const data of ['', 'en:', '\0', 'en:/nothing', 'buy my bolts', 'en:/f M8, M10', 'en:/lang ru group']) {
    expect(await ada.press(answer, { data }), data).toMatchObject({ show_alert: true });
  }
  await bot.stop();
  expect(ada.sees).toEqual([before]);
});

test('the data of buttons already sent keeps its meaning', async () => {
  const { telegram } = await telegramBot();
  const ada = new TelegramUser(telegram);
  const answer = await ada.ask('M8');
  await ada.press(answer, { data: 'ru:/f M20x2-5H/5g6g v=b' });
  await telegram.until(() => answer.text.includes('19,682'));
  await ada.press(answer, { data: '/f M10-6g' });
  await telegram.until(() => answer.text.includes('9.732'));
  await ada.press(answer, { data: 'en+/f M12-6g' });
  await telegram.until(() => ada.sees[1]?.text.includes('11.701'));
  expect((await ada.ask('/start qL2YgTTIweDItNmc')).text).toContain('19.682');
});

const LONGEST = ['M600×Ph18P6-7H8H/7g6g-L(1200)-LH', 'M12×1.5-2H4C(3)/3n(3)-15', 'Tr320×48(P12)LH-9H/9c-1000'];

test.each([...FAMILIES.map(({ example }) => example), ...LONGEST])(
  '%s fits every button and the link',
  (designation) => {
    const [answer] = respond(`/profile ${designation} unit=mm buttons=all`, { language: 'ru' });
    expect(answer.kind).toBe('result');
    const buttons = buttonsOf({ markup: keyboard(wordsOf(answer), 'ru') });
    expect(buttons.map(({ callback_data }) => callback_data)).toEqual(
      answer.buttons.flat().map(() => expect.any(String)),
    );

    const [plain] = respond(`/profile ${designation} unit=mm`, { language: 'ru' });
    const linked = readStartParameter(startParameter(plain.message) ?? '') ?? '';
    expect(respond(linked, { language: 'ru' })[0]?.message).toBe(plain.message);
  },
);
