import { cart } from "shop";

// A plugin adds this member as the program runs, so the types lack it.
cart().inspect();
