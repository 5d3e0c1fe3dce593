// What is said of an answer, in the course and in a worksheet alike.
import type { Choices } from "../problem/question";

export interface Judgement {
  /**
   * A text is "written", and left to the lecturer. "unreadable" is an answer that is no number or no
   * offered change, and "faulty" is a question whose own expression fails.
   */
  status: "right" | "wrong" | "blank" | "written" | "unreadable" | "faulty";
  /** A sentence, or nothing. For an option it is the author's reason. */
  remark: string;
}

export const judgeChoice = ({ options, right }: Choices, option: number): Judgement => ({
  status: option === right ? "right" : "wrong",
  remark: options[option][1],
});
