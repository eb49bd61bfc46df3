import { expect, test } from 'vitest';
import { discordBot, telegramBot } from '../loopback/bot.ts';
import { DiscordUser, labelsOf } from '../loopback/discord-user.ts';
import { TelegramUser } from '../loopback/telegram-user.ts';

const FILES = [
  ['report', 'M20x2-5H_5g6g-report-en.pdf', '%PDF-'],
  ['svg', 'M20x2-5H_5g6g-fit-en.svg', '<?xml'],
];
const described = ({ name, bytes }) => [name, bytes.subarray(0, 5).toString()];

test.each(FILES)('/%s arrives on Telegram as a document', async (command, ...file) => {
  const { telegram } = await telegramBot();
  const { document } = await new TelegramUser(telegram).ask(`/${command} M20×2-5H/5g6g`);
  expect(described(document)).toEqual(file);
});

test.each(FILES)('/%s arrives on Discord as a file', async (command, ...file) => {
  const { discord } = await discordBot();
  const { files } = await new DiscordUser(discord).ask(command, 'M20×2-5H/5g6g');
  expect(files.map(described)).toEqual([file]);
});

test('More under a file on Discord shows the other buttons, and keeps the one file', async () => {
  const { discord } = await discordBot();
  const ada = new DiscordUser(discord);
  const report = await ada.ask('report', 'M8-6g');
  const [file] = report.files;
  expect(await ada.press(report, /^More/)).toBe(report);
  expect(labelsOf(report)).toContain('SVG');
  expect(report.files[0]).toBe(file);
});
