import { expect, test, vi } from 'vitest';
import { renderPng } from '../../../src/diagram/render.ts';
import { telegramBot } from '../../loopback/bot.ts';
import { addUnusualCommands, LONG_MESSAGE, MARKUP } from '../../loopback/commands.ts';
import { gate } from '../../loopback/server.ts';
import { buttonsOf, groupChat, TelegramUser } from '../../loopback/telegram-user.ts';

vi.mock('../../../src/diagram/render.ts', { spy: true });

addUnusualCommands();

async function chat() {
  const running = await telegramBot();
  return { ...running, ada: new TelegramUser(running.telegram) };
}

test('an attachment arrives as a document, beside the answer whose button asked for it', async () => {
  const { telegram, ada } = await chat();
  const answer = await ada.ask('/crowded');
  await ada.press(answer, /^Sheet/);
  const { document } = await telegram.until(() => ada.sees[1]);
  expect(document).toEqual({ name: 'M20_2_sheet.pdf', bytes: Buffer.from('%PDF-1.7') });
  expect(answer.text).toBe('crowded');
});

test('a document on its way holds up nobody else, even on the same message', async () => {
  const { telegram } = await chat();
  const group = groupChat(telegram);
  const [ada, bob] = [new TelegramUser(telegram, 'en', group), new TelegramUser(telegram, 'en', group)];
  const answer = await ada.ask('/crowded');
  const { opened, open } = gate();
  telegram.fault = ({ method }) => (method === 'sendDocument' ? opened : undefined);
  await ada.press(answer, /^Sheet/);
  await bob.press(answer, { data: 'en:/f M8-6g' });
  await telegram.until(() => answer.photo);
  open();
  await telegram.until(() => ada.sees[1]?.document);
});

test('on an inline message, the button for a document opens the bot', async () => {
  const { ada } = await chat();
  const { url = '' } = await ada.press(await ada.choose(await ada.query('/crowded x'), 0), /^Sheet/);
  expect((await ada.ask(`/start ${new URL(url).searchParams.get('start')}`)).document).toBeDefined();
});

test('a document that cannot be made is owned up to', async () => {
  const { ada } = await chat();
  expect((await ada.ask('/sheet torn')).text).toContain('could not send the file');
});

test('a message too long for a button can be copied from it', async () => {
  const { ada } = await chat();
  expect(buttonsOf(await ada.ask('/crowded'))).toContainEqual({ text: 'Long', copy_text: { text: LONG_MESSAGE } });
});

test('the text goes alone if drawing fails, and the next asking tries again', async () => {
  const { ada, bot } = await chat();
  expect(await ada.ask('/smudged')).toMatchObject({ photo: undefined, text: 'smudged\n19.962' });
  vi.mocked(renderPng).mockRejectedValueOnce(new Error('no ink'));
  expect(await ada.ask('M20x2-6g')).toMatchObject({ photo: undefined, text: expect.stringContaining('19.682') });
  expect((await ada.ask('M20x2-6g')).photo).toBeDefined();
  expect(bot.complaints).toEqual(['drawing failed', 'drawing failed']);
});

test('a command that throws gets an apology, is logged without its text, and stops nothing', async () => {
  const { ada, bot } = await chat();
  expect((await ada.ask('/broken submarine')).text).toContain('could not answer');
  expect((await ada.ask('M20x2-6g')).text).toContain('19.682');
  expect(bot.complaints).toEqual(['a Telegram update failed']);
  expect(bot.stdout).not.toContain('submarine');
});

test('markup stays text, and mentions and links are made inert', async () => {
  const { ada } = await chat();
  const { text, entities = [] } = await ada.ask('/echo');
  expect(text).toBe(`${MARKUP}\n# ${MARKUP}\n\`\`\`\n@everyone`);
  const inCode = entities
    .filter(({ type }) => type === 'code')
    .map(({ offset, length }) => text.slice(offset, offset + length));
  expect(inCode).toEqual(['https://example.org)', '@everyone', 'https://example.org)', '@everyone']);
});

test('a long answer is paged within the limit', async () => {
  const { telegram, ada } = await chat();
  const answer = await ada.ask('/stars');
  expect(answer.text.length).toBeGreaterThan(4000);
  await ada.press(answer, /›/);
  await telegram.until(() => answer.text.startsWith('stars (2/'));
});
