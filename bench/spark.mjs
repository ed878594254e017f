import { createSession, SqlError } from "sqlpsm";
import { Channel } from "../dist/src/spark/channel.js";
