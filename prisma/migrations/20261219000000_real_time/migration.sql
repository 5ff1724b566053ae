-- AlterTable
ALTER TABLE "Match" ADD COLUMN "openFog" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Match" ADD COLUMN "pace" TEXT;
ALTER TABLE "Match" ADD COLUMN "tick" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "Keyframe" (
    "matchId" TEXT NOT NULL,
    "tick" INTEGER NOT NULL,
    "seq" INTEGER NOT NULL,
    "save" BLOB NOT NULL,

    PRIMARY KEY ("matchId", "tick"),
    CONSTRAINT "Keyframe_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
