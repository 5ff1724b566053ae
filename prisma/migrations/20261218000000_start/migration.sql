-- CreateTable
CREATE TABLE "Map" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "json" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Match" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "format" INTEGER NOT NULL,
    "game" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "mapId" TEXT NOT NULL,
    "mapName" TEXT NOT NULL,
    "seed" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "access" TEXT NOT NULL,
    "seats" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "active" TEXT NOT NULL,
    "outcome" TEXT,
    "clocks" TEXT,
    "dueAt" BIGINT,
    "rematchId" TEXT,
    "createdAt" BIGINT NOT NULL,
    "updatedAt" BIGINT NOT NULL,
    CONSTRAINT "Match_mapId_fkey" FOREIGN KEY ("mapId") REFERENCES "Map" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Step" (
    "matchId" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "commandId" TEXT,
    "data" TEXT NOT NULL,
    "active" TEXT NOT NULL,
    "outcome" TEXT,
    "clocks" TEXT,
    "dueAt" BIGINT,
    "at" BIGINT NOT NULL,

    PRIMARY KEY ("matchId", "seq"),
    CONSTRAINT "Step_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Snapshot" (
    "matchId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "opening" BOOLEAN NOT NULL,
    "seq" INTEGER NOT NULL,
    "save" TEXT NOT NULL,

    PRIMARY KEY ("matchId", "version", "opening"),
    CONSTRAINT "Snapshot_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ChatLine" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "matchId" TEXT NOT NULL,
    "seat" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "at" BIGINT NOT NULL,
    CONSTRAINT "ChatLine_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Uptime" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "ms" BIGINT NOT NULL
);

-- CreateIndex
CREATE INDEX "Match_status_access_createdAt_idx" ON "Match"("status", "access", "createdAt");

-- CreateIndex
CREATE INDEX "Match_dueAt_idx" ON "Match"("dueAt");

-- CreateIndex
CREATE INDEX "Match_mapId_idx" ON "Match"("mapId");

-- CreateIndex
CREATE INDEX "ChatLine_matchId_id_idx" ON "ChatLine"("matchId", "id");

-- Keeps a match's summary in step with its commands, within the one statement that stores them.
CREATE TRIGGER "Step_advances_Match" AFTER INSERT ON "Step" BEGIN
    UPDATE "Match"
    SET "seq" = NEW."seq", "active" = NEW."active", "clocks" = NEW."clocks", "updatedAt" = NEW."at"
    WHERE "id" = NEW."matchId";
    -- Apart, since naming an indexed column rewrites its index even when the value stays.
    UPDATE "Match" SET "dueAt" = NEW."dueAt" WHERE "id" = NEW."matchId" AND "dueAt" IS NOT NEW."dueAt";
    UPDATE "Match" SET "status" = 'finished', "outcome" = NEW."outcome"
    WHERE NEW."outcome" IS NOT NULL AND "id" = NEW."matchId";
END;
