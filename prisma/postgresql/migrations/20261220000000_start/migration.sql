-- CreateTable
CREATE TABLE "Map" (
    "id" TEXT NOT NULL,
    "json" TEXT NOT NULL,

    CONSTRAINT "Map_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Lease" (
    "id" TEXT NOT NULL,
    "until" BIGINT NOT NULL,

    CONSTRAINT "Lease_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Match" (
    "id" TEXT NOT NULL,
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
    "openFog" BOOLEAN NOT NULL DEFAULT false,
    "pace" TEXT,
    "tick" INTEGER NOT NULL DEFAULT 0,
    "rematchId" TEXT,
    "leaseId" TEXT,
    "term" INTEGER NOT NULL DEFAULT 0,
    "createdAt" BIGINT NOT NULL,
    "updatedAt" BIGINT NOT NULL,

    CONSTRAINT "Match_pkey" PRIMARY KEY ("id")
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

    CONSTRAINT "Step_pkey" PRIMARY KEY ("matchId","seq")
);

-- CreateTable
CREATE TABLE "Snapshot" (
    "matchId" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "opening" BOOLEAN NOT NULL,
    "seq" INTEGER NOT NULL,
    "save" TEXT NOT NULL,

    CONSTRAINT "Snapshot_pkey" PRIMARY KEY ("matchId","version","opening")
);

-- CreateTable
CREATE TABLE "Keyframe" (
    "matchId" TEXT NOT NULL,
    "tick" INTEGER NOT NULL,
    "seq" INTEGER NOT NULL,
    "save" BYTEA NOT NULL,

    CONSTRAINT "Keyframe_pkey" PRIMARY KEY ("matchId","tick")
);

-- CreateTable
CREATE TABLE "ChatLine" (
    "id" SERIAL NOT NULL,
    "matchId" TEXT NOT NULL,
    "seat" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "at" BIGINT NOT NULL,

    CONSTRAINT "ChatLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Uptime" (
    "id" INTEGER NOT NULL,
    "ms" BIGINT NOT NULL,
    "at" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "Uptime_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Match_status_access_createdAt_idx" ON "Match"("status", "access", "createdAt");

-- CreateIndex
CREATE INDEX "Match_dueAt_idx" ON "Match"("dueAt");

-- CreateIndex
CREATE INDEX "Match_mapId_idx" ON "Match"("mapId");

-- CreateIndex
CREATE INDEX "Match_leaseId_idx" ON "Match"("leaseId");

-- CreateIndex
CREATE INDEX "ChatLine_matchId_id_idx" ON "ChatLine"("matchId", "id");

-- AddForeignKey
ALTER TABLE "Match" ADD CONSTRAINT "Match_mapId_fkey" FOREIGN KEY ("mapId") REFERENCES "Map"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Match" ADD CONSTRAINT "Match_leaseId_fkey" FOREIGN KEY ("leaseId") REFERENCES "Lease"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Step" ADD CONSTRAINT "Step_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Snapshot" ADD CONSTRAINT "Snapshot_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Keyframe" ADD CONSTRAINT "Keyframe_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChatLine" ADD CONSTRAINT "ChatLine_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "Match"("id") ON DELETE CASCADE ON UPDATE CASCADE;
