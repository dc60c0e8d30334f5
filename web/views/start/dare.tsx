import { LinkBox } from "../../sharing/link-box.tsx";
import { openDialog } from "../../ui/dialog.tsx";

export function openDare(score: number, link: string): void {
  const about = `This link opens the same map, with your score of ${score}. It does not give your answer away.`;
  openDialog("Dare a friend", () => <LinkBox about={about} link={link} />);
}
